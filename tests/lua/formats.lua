-- The five formats. `make test-formats` gives the output of every command to GAP and LaTeX.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"
local folder <close> = run.folder()

local function out(arguments)
    return folder:shell("morita " .. arguments).out
end

local function has(text, part, name)
    tap.ok(text:find(part, 1, true), name, text)
end

tap.equal(out "--format gap h3 C2xC2", "rec(degree := 3, invariants := [2,2,2]);\n", "GAP")
tap.equal(out "--format csv h3 C2xC2", 'degree,invariants\n3,"[2,2,2]"\n', "CSV without a table")
tap.equal(out "--format csv h3 C2 --json", '{"degree":3,"invariants":[2]}\n', "the command's own")
has(out "--json modular 'C2[1]'", '"E(4)"', "JSON has cyclotomics as strings")
has(out "--format gap modular 'C2[1]'", ",E(4),", "GAP has them as numbers")
has(out "--format gap group C300", "id := fail", "null in GAP")
has(out "--format csv center 'C2[1]'", "\n1,-E(4),", "numbers in CSV")
has(out "--format latex center 'C3[1]'", "$\\zeta_{9}$", "numbers in LaTeX")
has(out "--format latex center Q8", "$\\nu_{2}$", "headings in LaTeX")
has(out "--format latex subgroups D8", "$\\langle a^{2}\\rangle $", "words in LaTeX")
has(out "--format latex h3 Q8", "$H^{3}(Q_{8}, C^{\\times}) = Z/8$", "formulas in LaTeX")
has(out "--format latex groups 8", "& $C_{4} \\times C_{2}$ &", "names of groups in LaTeX")
has(out "--format latex cohomology C4 2 --unitary '<a^2>'",
    "= Z/2$, with inversion outside $\\langle a^{2}\\rangle $", "an action in LaTeX")
has(out "--format latex extensions 8.5.2", "16.11 {[}$a,b c,a c$]", "a map in LaTeX")
for _, name in ipairs { "[C_{6} \\times C_{2}]$", "^{A_{4}}$", "^{C_{3} : C_{4}}$" } do
    has(out "--format latex hopf 12", "$\\mathbf{C}" .. name, "a Hopf algebra in LaTeX")
end
has(out "--json -c 'center(\"C2\")'", '{"rank":4,', "a result of Lua follows the format")

tap.equal(select(2, out("--format latex classify 2..5"):gsub("\\end{tabular}", "")), 1,
    "a range is one table")
tap.equal(select(2, out("--format csv classify 2..5"):gsub("order", "")), 1, "with one heading")
tap.ok(out("--format gap classify 2..3"):find("^%[\nrec%b(),\nrec%b()\n%];\n$"), "and one list")

for ending, format in pairs { json = "json", csv = "csv", tex = "latex", g = "gap", x = "text" } do
    tap.equal(out("center S3 --output s3." .. ending) .. folder:read("s3." .. ending),
        out("center S3 --format " .. format), "--output s3." .. ending)
end
center("S3", { output = folder.path .. "/lua", format = "csv" })
tap.equal(folder:read "lua", folder:read "s3.csv", "--output from Lua")

-- A user's text, here the name of a file
local name = '=a,"b"\\%_$\27[1m\255'
local function saved(format)
    return out(("--format %s save C2 %s"):format(format, run.quote(name)))
end
has(saved "json", '"=a,\\"b\\"\\\\%_$\\u001b[1m\u{FFFD}"', "stays text in JSON")
has(saved "gap", '"=a,\\"b\\"\\\\%_$\\033[1m\u{FFFD}"', "stays text in GAP")
has(saved "csv", [["'=a,""b""\%_$ []], "stays text in CSV")
has(saved "latex", "\\textbackslash{}\\%\\_\\$ {[}1m?", "stays text in LaTeX")
has(saved "text", "$?[1m?", "cannot steer the terminal")
