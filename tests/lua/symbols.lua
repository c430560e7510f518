-- The commands symbols and verify: blocks, streams, exports, and files that must be refuted.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"

local folder <close> = run.folder()
local function path(name)
    return folder.path .. "/" .. name
end

local function rows_with(rows, ...)
    local prefix, found = { ... }, {}
    for _, row in ipairs(rows) do
        local fits = true
        for k, index in ipairs(prefix) do
            fits = fits and row[k] == index
        end
        found[#found + 1] = fits and row or nil
    end
    return found
end

-- Lists and blocks
local S3 = symbols "S3[1]"
tap.ok(rawget(S3, "F") == nil and #S3.F > 2000 and rawget(S3, "F"), "F is computed when it is used")
local keys = {}
for key in pairs(symbols "C2") do
    keys[#keys + 1] = key
end
table.sort(keys)
tap.equal(keys, { "F", "N", "R", "format", "norms", "rank", "unitary", "version" }, "pairs")
tap.equal(symbols("S3[1]", { block = { 7, 8, 4, 6 } }).F, rows_with(S3.F, 7, 8, 4, 6), "one block")
tap.equal(symbols("S3[1]", { block = { 8, 7, 8 } }).F, rows_with(S3.F, 8, 7, 8), "blocks for all d")
tap.equal(symbols("S3[1]", { block = { 7, 8 } }).R, rows_with(S3.R, 7, 8), "the block of a product")
tap.equal(symbols("Rep(S3)").R, nil, "X@K has no R")

local from_fusion = {}
for _, product in ipairs(fusion("D8@5").products) do
    for _, summand in ipairs(product.summands) do
        table.insert(from_fusion,
            { product.left, product.right, summand.simple, summand.multiplicity })
    end
end
tap.equal(symbols("D8@5").N, from_fusion, "N of X@K is its fusion ring")

-- A stream is written in parts, which make one table.
local csv = folder:shell('"$MORITA" symbols C5[1] --only F --format csv').out
tap.equal({ select(2, csv:gsub("\n", "")), select(2, csv:gsub("sigma", "")) }, { 15626, 1 },
    "CSV has one heading and all rows")
local latex = morita.render(symbols("C5[1]", { only = "F" }), "latex")
tap.equal(select(2, latex:gsub("begin{tabular}", "")), 1, "LaTeX has one table")
tap.equal(folder:shell('"$MORITA" symbols C8 --json | head -c 10').out, '{"format":',
    "a closed pipe ends a long stream")

tap.fails(function() return symbols("C13").F end, "4826809 items", "Lua refuses a huge list")
tap.fails(function() symbols "C32" end, "1073741824 F symbols", "a refusal gives the size")
tap.fails(function() symbols("S3", { block = { 1, 9 } }) end, "1 to 8", "a wrong block")
tap.fails(function() symbols("S3", { digits = 5 }) end, "needs --export", "an idle option")
tap.fails(function() symbols("Rep(S3)", { only = "R" }) end, "without a braiding", "no R to list")

-- Exact files
for _, format in ipairs { "json", "gap" } do
    symbols("C3[1]", { output = path "c3", format = format })
    local verdict = verify(path "c3")
    tap.ok(verdict.valid and verdict.unitary and verdict.braided and not verdict.tolerance,
        "verify reads " .. format)
end
tap.ok(verify("tests/data/files/symbols-version-1.json").valid, "version 1 is read")

--- The failure of a file with these symbols, after `change` has been applied to a copy of them.
local function failure(original, change)
    local data = { unitary = original.unitary }
    for _, key in ipairs { "N", "F", "R", "norms" } do
        data[key] = {}
        for k, row in ipairs(original[key] or {}) do
            data[key][k] = { table.unpack(row) }
        end
    end
    change(data)
    local fields = { '"format": "morita-symbols"', '"unitary": ' .. tostring(data.unitary) }
    for _, key in ipairs { "N", "F", "norms", original.R and "R" } do
        local rows = {}
        for k, row in ipairs(data[key]) do
            rows[k] = ('[%s,"%s"]'):format(table.concat(row, ",", 1, #row - 1), row[#row])
        end
        fields[#fields + 1] = ('"%s": [%s]'):format(key, table.concat(rows, ",\n"))
    end
    folder:write("changed.json", "{" .. table.concat(fields, ",\n") .. "}")
    return verify(path "changed.json").failure or "none"
end

local function scale(rows, factor)
    for _, row in ipairs(rows) do
        row[#row] = row[#row] * factor
    end
end

local function refuted(original, change, part, name)
    local message = failure(original, change)
    tap.ok(message:find(part, 1, true), name, message)
end

local C3, A4 = symbols "C3[1]", symbols "Rep(A4)"
refuted(C3, function() end, "none", "the copy is valid")
refuted(C3, function(d) scale(rows_with(d.F, 9, 8, 6), -1) end, "pentagon", "one sign in F")
refuted(A4, function(d) scale(rows_with(d.F, 4, 4, 4, 4, 4, 2, 1), -1) end, "pentagon",
    "one row with multiplicities")
refuted(symbols "Rep(21.1)", function(d) scale(rows_with(d.F, 5, 4, 4, 5, 5), E(3)) end, "pentagon",
    "a phase in long sums")
refuted(A4, function(d) scale(rows_with(d.F, 4, 4, 4, 4, 2), 2) end, "not unitary", "a long row")
refuted(C3, function(d) scale(rows_with(d.F, 1, 2, 3), -1) end, "is the unit", "F at the unit")
refuted(C3, function(d) scale(rows_with(d.R, 4, 5), -1) end, "hexagon", "one sign in R")
refuted(C3, function(d) table.remove(d.R) end, "R is not", "a missing R")
refuted(C3, function(d) table.remove(d.F) end, "missing", "a missing F")
refuted(C3, function(d) d.F[#d.F][5] = 1 end, "do not admit", "an F outside the fusion rules")
refuted(A4, function(d)
    d.unitary = false
    scale(rows_with(d.F, 4, 4, 4, 4, 2), 0)
end, "not invertible", "a singular F")
-- A factor that is a character in b, and not in a, keeps the first hexagon.
refuted(symbols "C2", function(d)
    scale(rows_with(d.R, 2, 3), -1)
    scale(rows_with(d.R, 2, 4), -1)
end, "second hexagon", "the second hexagon is independent")

-- Doubling the vertex 4 -> 4 4 number 2 gives a gauge that is not unitary.
local function double_vertex(d)
    for _, r in ipairs(d.F) do
        local function count(a, b, c, mu)
            return r[a] == 4 and r[b] == 4 and r[c] == 4 and r[mu] == 2 and 1 or 0
        end
        local power = count(1, 2, 5, 6) + count(5, 3, 4, 7) - count(2, 3, 8, 9) - count(1, 8, 4, 10)
        r[11] = r[11] * (1 << power + 2) * cyclotomic(1, 4)
    end
    d.unitary = false
end
refuted(A4, double_vertex, "none", "another gauge is valid")
tap.equal(verify(path "changed.json").unitary, false, "and is not unitary")
for norm, expected in pairs { [4] = "none", [2] = "not unitary", [-4] = "not positive" } do
    refuted(A4, function(d)
        double_vertex(d)
        d.norms = { { 4, 4, 4, 2, norm } }
    end, expected, "with the norm " .. norm)
end

symbols("S3", { block = { 3, 3 }, output = path "block.json" })
for text, part in pairs {
    [folder:read "block.json"] = "--block",
    ['{"format": "morita-symbols", "version": 2, "F": []}'] = "version 2",
    ['{"F": [[1,1,1,1,1,1,1,1,1,1,1]], "twists": [1]}'] = "no key 'twists'",
    ['{"F": [[1,1,1,1,1,1,1,1,1,1,1], [1,1,1,1,1,1,1,1,1,1,2]]}'] = "twice",
    ['{"F": [[0,0,0,0,0,0,0,0,0,0,1]]}'] = "from 1",
    ['{"rank": 2, "F": [[1,1,1,1,1,1,1,1,1,1,1]]}'] = "rank is given as 2",
} do
    folder:write("bad.json", text)
    tap.fails(function() verify(path "bad.json") end, part, "refused: " .. part)
end

-- Exports
local first_rows = {
    categorydata = { "F.txt", "2 1 2 1 1 2 1 1 2 1 1.00000 0.00000\n" },
    ["categorydata-8"] = { "F.txt", "2 1 2 1 2 2 1.00000 0.00000\n" },
    anyonwiki = { "R.tsv", "3\t3\t1\t0.00000\t1.00000\n" },
    tensorcategories = { "F.csv", "2, 1, 2, 1, 2, 1, 1, 2, 1, 1, 1.00000, 0.00000\n" },
}
for layout, expected in pairs(first_rows) do
    symbols("C2[1]", { export = path(layout), layout = layout, digits = 5 })
    tap.ok(folder:read(layout .. "/" .. expected[1]):find(expected[2], 1, true), layout)
    symbols("S3[1]", { export = path(layout), layout = layout })
    local verdict = verify(path(layout))
    tap.equal({ verdict.valid, verdict.unitary, verdict.braided, verdict.rank, verdict.tolerance },
        { true, true, true, 8, "1e-10" }, layout .. " is valid")
end
tap.equal(select(2, folder:read("categorydata/F.txt"):gsub("\n", "")), 2948, "zeros have rows")
tap.fails(function() symbols("Rep(S3)", { export = path "anyonwiki", layout = "anyonwiki" }) end,
    "left over", "an old R is not left beside a new F")
tap.fails(function() symbols("Rep(A4)", { export = path "a4", layout = "anyonwiki" }) end,
    "no columns for multiplicities", "multiplicities need their columns")
for _, layout in ipairs { "categorydata", "tensorcategories" } do
    local files = symbols("Rep(A4)", { export = path("a4" .. layout), layout = layout }).files
    tap.ok(verify(files[#files]).unitary, layout .. " with multiplicities")
end

symbols("Rep(S3)", { export = path "long", layout = "categorydata-8", digits = 50 })
local table_f = folder:read "long/F.txt"
tap.ok(table_f:find(" 0.70710678118654752440084436210484903928483593768847 ", 1, true),
    "sqrt(2)/2 to 50 places")
folder:write("long/F.txt", (table_f:gsub("0%.707106", "0.707107", 1)))
tap.ok(not verify(path "long").valid, "a wrong decimal is found")

-- In the binary octahedral group some vertices have lengths such as the square root of 3 + sqrt(3).
local binary = symbols("Rep(48.28)", { output = path "binary.json" })
local checked = verify(path "binary.json")
tap.ok(not binary.unitary and #binary.norms > 0 and checked.valid and not checked.unitary,
    "a gauge that is not unitary has norms")
symbols("Rep(48.28)", { export = path "binary", layout = "tensorcategories" })
tap.ok(verify(path "binary").unitary, "its export is unitary")

-- The export of a pointed category reads back as that category.
symbols("C7[3]@1", { export = path "c7", layout = "tensorcategories" })
tap.equal(category(path "c7/F.csv").label, category("C7[3]").label, "F of X@1 is omega")

-- So does that of every pointed dual, as the label that `modules` finds without any symbols. These
-- classes differ from their complex conjugates.
local labels, expected = {}, {}
for _, name in ipairs { "9.2.4", "9.1.2", "8.2.5" } do
    for K, M in ipairs(modules(name)) do
        if M.dual then
            local F = symbols(name .. "@" .. K, { export = path "c7", layout = "tensorcategories" })
            table.insert(labels, category(F.files[1]).label)
            table.insert(expected, tostring(M.dual))
        end
    end
end
tap.ok(#labels > 3, "there are pointed duals")
tap.equal(labels, expected, "F of a pointed dual is its cocycle")
