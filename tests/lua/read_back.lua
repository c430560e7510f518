-- morita reads the files of tests/data/inputs, and all that it prints of a cocycle or a category.
--
-- Each file of tests/data/inputs was made from the category of its label in expected.jsonl, with
-- the elements shuffled and a coboundary added, in the shape of files that others publish.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"

local count = 0
local cases = run.read "tests/data/inputs/expected.jsonl"
for line, label in cases:gmatch '"line": "(.-)", "label": "(.-)"' do
    local result = run.shell("cd tests/data/inputs && morita -c " .. run.quote(line))
    tap.equal(result.out:match "^%S*", label, line)
    count = count + 1
end
tap.equal(count, 17, "all inputs are there")

local note = run.shell("morita center tests/data/inputs/f-8-columns.tsv").err
tap.ok(note:find "read numerically, .* largest error of %d.%de%-1%d .* another gauge",
    "a numerical reading is reported on stderr", note)
tap.equal(run.shell("morita category tests/data/inputs/keyed.json").err, "", "an exact one is not")

local folder <close> = run.folder()
folder:write("from0.txt", "0 1 2 3\n1 2 3 0\n2 3 0 1\n3 0 1 2\n")
folder:write("from1.txt", "2 3 1\n3 1 2\n1 2 3\n")
folder:write("klein.csv", run.read "tests/data/files/klein.csv")

--- In every format, `reader` on the output of `printer` prints what `direct` does.
local function reads_back(printer, reader, direct, formats)
    local lines = {}
    for format in (formats or "text csv json gap latex"):gmatch "%S+" do
        lines[#lines + 1] = ("%s --format %s --output out.%s"):format(printer, format, format)
        lines[#lines + 1] = reader:format("out." .. format)
    end
    folder:write("script", table.concat(lines, "\n") .. "\n")
    local result = folder:shell "morita <script"
    local expected = folder:shell("morita -c " .. run.quote(direct)).out
    tap.ok(expected ~= "" and result.out == expected:rep(#lines // 2), printer,
        result.out .. result.err)
end

for _, case in ipairs {
    { "C1", "" }, { "C2", "0" }, { "C2", "1" }, { "C3", "2" }, { "C4", "3" }, { "C2xC2", "1,0,1" },
    { "C9", "2" }, { "C12", "5" }, { "S3", "5" }, { "(1,2,3),(1,2)", "1" },
    { "<g,h,k|g^2,h^2,k^2,(gh)^2,(gk)^2,(hk)^2>", "1,0,1,1,0,0,1" },
    { "<x_1,σ|x_1^3,σ^2,(x_1*σ)^2>", "1" }, { "<g1,rho|g1^3,rho^2,(g1*rho)^2>", "1" },
    { "from0.txt", "1" }, { "from1.txt", "2" }, { "klein.csv", "1,1,1" },
} do
    local G, X = ('"%s"'):format(case[1]), ('"%s[%s]"'):format(case[1], case[2])
    reads_back("cocycle " .. X, "category " .. G .. " --cocycle %s", "category " .. X)
    reads_back("cocycle " .. X .. " --sparse", "category " .. G .. " --cocycle %s",
        "category " .. X)
    reads_back("category " .. X, "category %s", "category " .. X)
end
reads_back("category A6[5]", "category %s", "category A6[5]")
reads_back("category C16^2[1,2,3]", "category %s", "category C16^2[1,2,3]")
reads_back("restrict D8[1,0,2] <a>", "category %s", "category C4[2]")
reads_back("category Vec(C4[1])", "category %s", "category 4.1.2")
reads_back("group 21.1", "group %s", "group 21.1")

for _, case in ipairs { "C4xC2 <a^2,b>", "C4[2] <a^2>", "S3[3] <a>", "C9[3] <a^3>", "D8 <a,b>",
    "from0.txt[2] <g1^2>" } do
    reads_back("trivialize " .. case, "gtc " .. case .. " %s", "gtc " .. case)
    reads_back("trivialize " .. case .. " --sparse", "gtc " .. case .. " %s", "gtc " .. case)
end

reads_back("symbols C3[1]@1", "category %s", "category C3[1]")
reads_back("symbols C3[2]@1 --only F", "category %s", "category C3[2]")
reads_back("symbols C3[2]@1 --only N", "category %s", "category C3")

local function prints(command, part, name)
    local result = folder:shell(command)
    tap.ok((result.out .. result.err):find(part, 1, true), name, result.out .. result.err)
end
folder:write("mu.txt", "0 0 0 0\n0 0 1 1\n0 0 0 0\n0 0 1 1\n")
prints("morita gtc C4xC2 '<a^2,b>' mu.txt --modulus 2", "pointed: 8.2.1", "mu as a matrix")
folder:write("mu.csv", "g,h,value\na,b,-1\n")
prints("morita gtc C4xC2 '<a^2,b>' mu.csv", "'a' is not in the subgroup", "mu off the subgroup")
prints("morita pullback 'C2^2[1]' 'C2^2 [a,b]' --degree 2 >f; morita category f", "'degree' is 2",
    "a class of another degree is no category")
for _, layout in ipairs { "categorydata", "categorydata-8", "anyonwiki", "tensorcategories" } do
    local export = "rm -rf e; morita symbols %s --export e --layout %s >f; morita category e/F.*"
    prints(export:format("6.1.2@1", layout), "6.1.2 on", layout .. " is read back")
    prints(export:format("'Rep(S3)'", layout), "not pointed", layout .. " of Rep(S3) is refused")
end
for format in ("text csv json gap latex"):gmatch "%S+" do
    prints(("morita symbols 'C2[1]' --format %s >f; morita category f"):format(format), "4.2.3 on",
        "the double semion in " .. format)
end
folder:write("d4.json", '{"group": "D4", "coordinates": [1,0,0]}')
prints("morita category d4.json", "write D8", "D4 in a file gets its remark")
prints("morita save 8.3.5 x.json && gzip x.json && morita category x.json.gz", "8.3.5 on", "gzip")
prints("morita compare 'C2[1] x C2[1]' 'C2xC2[1,1,0]'", "tensor equivalent", "a product")
prints("morita category 'C2[1]' x D4", "write D8", "D4 in a product gets its remark")
prints("morita category 'C2 x C2[1]'", "C2 x (C2[1])", "a twisted last factor gets a hint")
