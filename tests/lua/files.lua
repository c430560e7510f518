-- The commands category, save and verify, as a user runs them.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"

local cases = 0
for expected in run.shell("ls tests/data/cases/*.expected.json").out:gmatch("[^\n]+") do
    local file = expected:gsub("expected%.", "")
    local X = category(file)
    local keys = ('{"id":[%d,%d],"class_order":%d,"orbit_size":%d,"exponent":%d,')
        :format(X.id[1], X.id[2], X.class_order, X.orbit_size, X.exponent)
    tap.equal(keys, run.read(expected):sub(1, #keys), file .. " has GAP's answers")
    cases = cases + 1
end
tap.equal(cases, 16, "all reference cases are there")

tap.equal(run.shell("morita --json category 'C4[2]'").out,
    '{"id":[4,1],"name":"C4","label":"4.1.3","coordinates":[2],"class_order":2,"orbit_size":1,'
    .. '"exponent":8}\n', "the keys of category")
tap.ok(run.shell("morita --json category A6").out:find('^{"id":null,"name":"A6","label":null,'),
    "outside the catalogue there is no id and no label")

local folder <close> = run.folder()
local function succeeds(command, part, name)
    local result = folder:shell(command)
    tap.ok(result.status == 0 and result.out:find(part, 1, true), name, result.out .. result.err)
end
local function fails(command, part, name)
    local result = folder:shell(command)
    local text = result.out .. result.err
    tap.ok(result.status == 1 and text:find(part, 1, true), name, text)
end

-- A cocycle of order 16 over a presented group, with the elements as words in another order.
local presentation = "<g1,g2 | g1^8, g2^2, (g1*g2)^2>"
local G = group(presentation)
local X = category(presentation .. "[1,0,3]")
local words, planes = {}, {}
for i = 0, 15 do
    words[i + 1] = i == 0 and "1" or (i < 8 and "" or "g2*") .. "g1^" .. i % 8
end
for a, g in ipairs(words) do
    local rows = {}
    for b, h in ipairs(words) do
        local row = {}
        for c, k in ipairs(words) do
            local numerator, denominator = X:phase(G:element(g), G:element(h), G:element(k))
            row[c] = numerator * 16 // denominator
        end
        rows[b] = "[" .. table.concat(row, ",") .. "]"
    end
    planes[a] = "[" .. table.concat(rows, ",") .. "]"
end
local list = '"' .. table.concat(words, '","') .. '"'
local values = "[" .. table.concat(planes, ",\n") .. "]"
folder:write("words.txt", list)
folder:write("values.txt", values)
folder:write("both.txt", "[" .. list .. "]\n" .. values)
local over = "morita category " .. run.quote(presentation)
succeeds(over .. " --cocycle both.txt --modulus 16", "class [1,0,3]", "words and values together")
succeeds(over .. " --cocycle values.txt --elements words.txt --modulus 16", "class [1,0,3]",
    "words and values in two files")
fails(over .. " --cocycle values.txt --modulus 16", "list them", "values in another order")
fails(over .. " --modulus 16", "goes with --cocycle", "a modulus without a cocycle")

for _, format in ipairs { "text", "csv", "json", "gap" } do
    for _, name in ipairs { "C2[1]", "S3[5]" } do
        succeeds(("morita --format %s cocycle '%s' >out && morita category %s --cocycle out")
            :format(format, name, name:sub(1, 2)), "class " .. name:sub(3),
            ("the cocycle of %s is read back from %s"):format(name, format))
    end
end

folder:write("signs.csv", ",minus,plus\nminus,plus,minus\nplus,minus,plus\n")
folder:write("rows.csv", "minus,minus,minus,-1\n")
succeeds("morita category signs.csv --cocycle rows.csv", "2.1.2", "rows use the table's names")
succeeds("morita -c 'group signs.csv' -c 'category --cocycle rows.csv' -c 'save kept.json' "
    .. "&& tr -d ' \\n' <kept.json",
    '[[1,0],[0,1]]},"cocycle":{"modulus":2,"values":[[[1,0],[0,0]],[[0,0],[0,0]]]',
    "the current group keeps its names, and save its order")

folder:write("C2", "0 1 2\n1 2 0\n2 0 1\n")
succeeds("morita category C2 && morita category ./C2", "exponent 2\n3.1.1", "notations come first")
folder:write("code.txt", 'os.execute("touch ran")\nreturn {{0}}')
folder:shell("morita category code.txt")
tap.equal(folder:read("ran"), nil, "a data file is not run")
fails("morita save C2 no/such/folder.json", "No such file", "save names a missing folder")
fails("morita save C257 large.json", "limit of 256", "save has a limit")

succeeds("morita compare Q8 'D8[0,0,0]' && morita compare 4.1.1 4.2.2 --certificate p.json "
    .. "&& morita --json verify p.json", '{"valid":true,"failure":null}', "verify accepts")
folder:write("forged.json", (folder:read("p.json"):gsub('\n"modulus": %d+', "%01")))
fails("morita --json verify forged.json", '{"valid":false,"failure":"identity (', "verify refutes")
fails("morita verify kept.json", "not a certificate", "verify names another kind of file")
