-- Everyday words lead to their commands, and what morita prints can be typed again.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"

local map = tostring(help())
for _, command in ipairs(help().commands) do
    tap.ok(map:find(command.name .. " +" .. command.summary:gsub("%p", "%%%0")),
        "help says what " .. command.name .. " does")
    local lost = {}
    for word in (command.keywords or ""):gmatch("%S+") do
        local answer = help(word)
        local found = answer.page == ("morita-%s.1"):format(command.name)
        for _, other in ipairs(answer.commands or {}) do
            found = found or other.name == command.name
        end
        lost[#lost + 1] = not found and word or nil
    end
    tap.ok(command.keywords and #lost == 0, "the keywords of " .. command.name .. " lead to it",
        table.concat(lost, " "))
end

for word, name in pairs { anyons = "center", boundary = "modules", twist = "center",
    ["S-matrix"] = "modular", Boundaries = "modules" } do
    tap.ok(tostring(help(word)):find(name), "help " .. word)
    for _, line in ipairs { "%s D8", "-c '%s D8'" } do
        local err = run.shell("morita " .. line:format(word)).err
        tap.ok(err:find(("'%s D8'"):format(name), 1, true), line:format(word), err)
    end
    tap.ok(run.shell("morita -c " .. word).err:find(("'%s'"):format(name)), word .. " alone")
end
tap.equal(help("modular", "data").page, "morita-modular.1", "a topic of two words")
tap.equal(help("limits").page, "morita-limits.7", "help limits")
tap.ok(run.shell("morita -c 'anyons(1)'").err:find("did you mean center"), "a keyword in Lua")
for _, line in ipairs { "h2 D8", "-c 'h2 D8'", "-c 'H^2 D8'" } do
    tap.ok(run.shell("morita " .. line).err:find("'cohomology D8 2'"), line)
end
for line, advice in pairs {
    ["H^2(D8, Z/2)"] = "'cohomology D8 2 --coefficients Z/2'",
    ["H^{3}(SL(2,3))"] = "'cohomology SL(2,3) 3'",
    ["H_3(S4; Z)"] = "'homology S4 3 --coefficients Z'",
    ["H2(D8)"] = "'cohomology D8 2'",
} do
    tap.ok(run.shell("morita -c " .. run.quote(line)).err:find(advice, 1, true), line)
end
tap.equal(run.shell("morita -c 'H2 = math.abs' -c 'H2(-5)'").out, "5\n", "a function may be H2")

local folder <close> = run.folder()
local function offered(line)
    return folder:shell("morita -c 'X = group S3' -c 't = {}' "
        .. "-c 'function f() io.open(\"f\", \"w\") return {a = 1} end' --complete "
        .. run.quote(line)).out
end
tap.equal(offered "center(X).ra", ".rank\n", "the fields of a call")
tap.equal(offered "n = #center('Q8').simples[1].tw", ".simples[1].twist\n", "and of its parts")
tap.equal(offered "print(X:h3().inv", ".invariants\n", "and of a method")
tap.equal(offered "center D8[" .. offered "D8[", "", "no globals as coordinates")
tap.equal(offered "t[X", "t[X\n", "a global as an index")
tap.equal(offered "save(X, 's').f" .. offered "center(X, {output = 'o'}).r" .. offered "f()."
    .. offered "center(f()).r" .. offered "quit()." .. folder:shell("ls").out, "",
    "completion runs nothing that has effects")

local values = { cyclotomic "sqrt(5)/5", cyclotomic "(1+i)/3", cyclotomic "sqrt(-2)", -E(4) }
for _, X in ipairs { "C5[1]", "D16", "C7:C3[1]" } do
    for _, row in ipairs(modular(X).S) do
        table.move(row, 1, #row, #values + 1, values)
    end
end
local wrong = {}
for _, value in ipairs(values) do
    wrong[#wrong + 1] = load("return " .. tostring(value))() ~= value and tostring(value) or nil
end
tap.ok(#wrong == 0, "printed numbers are Lua", table.concat(wrong, " "))
tap.equal(sqrt(cyclotomic(-1, 2)), i * sqrt(2) / 2, "the root of a fraction")
tap.fails(function() sqrt(E(3)) end, "needs a rational", "sqrt is exact or refused")

local latex = morita.render(cocycle("<x_1,σ|x_1^2,σ^2,(x_1*σ)^2>", "1", "x_1"), "latex")
tap.ok(latex:find([[& $x_{1}$ & $\sigma$ & $x_{1} \sigma$ \\]], 1, true)
    and latex:find("$1$ & $x_{1}$ &", 1, true), "names of generators are mathematics", latex)

tap.fails(function() center "C2^11" end, "rank 4194304, past the limit", "a large centre")
tap.fails(function() modular "D8 x C2^5" end, ("rank %d, past"):format(22 << 10), "a large S")
