-- The commands algebras, condense and draw algebras. tests/unit/algebras.c checks their mathematics
-- at length.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"
local tables = morita.tables

local function column(list, key)
    return tables.map(list, function(record) return record[key] end)
end

local function count(list, key, value)
    local found = 0
    for _, record in ipairs(list) do
        found = found + (record[key] == value and 1 or 0)
    end
    return found
end

local function refused(line, part)
    local result = run.shell("morita " .. line)
    tap.ok(result.status ~= 0 and result.out == "" and result.err:find(part, 1, true),
        line .. " is refused", result.err)
end

-- ---- algebras ----

-- The quantum double of S3 has the algebras A, A+B, A+C and A+F, and four boundaries.
local S3 = algebras "S3"
tap.equal(column(S3, "dim"), { 1, 2, 3, 3, 6, 6, 6, 6 }, "algebras come by dimension")
tap.equal(column(S3, "condensed"),
    { "6.1.1", "3.1.1", "2.1.1", "2.1.1", "1.1.1", "1.1.1", "1.1.1", "1.1.1" }, "what they leave")
tap.equal(column(S3, "covers"), { {}, { 1 }, { 1 }, { 1 }, { 2, 3 }, { 3 }, { 2, 4 }, { 4 } },
    "their order")
tap.equal(column(S3, "vacua"), { 1, 2, 3, 1, 6, 3, 2, 1 }, "the vacua are the cosets of H")
for _, M in ipairs(modules "S3") do
    local A = S3[4 + M.number]
    tap.equal({ A.module, A.object }, { M.number, M.lagrangian }, "a boundary of S3")
end
tap.equal(S3[4].module, nil, "only a Lagrangian algebra has a module category")
tap.equal(algebras("S3", { counts = true }).counts, S3.counts, "--counts agrees with the list")
tap.equal(algebras("S3", { brief = true })[2].object, nil, "--brief leaves out the objects")
tap.equal(column(algebras("C2^5", { counts = true }).counts, "count"),
    { 1, 527, 23715, 118575, 71145, 4590 }, "C2^5 has the singular subspaces of O+(10,2)")

local D8 = algebras("D8", { symmetry = 10 })
tap.equal({ #D8, count(D8, "phase", "SPT"), D8.symmetry }, { 38, 3, 10 }, "Rep(D8) has 3 SPTs")
tap.equal(count(algebras "D8", "phase", "SPT"), 2, "Vec(D8) has as many as H^2 has classes")
tap.equal(column(D8, "object"), column(algebras "D8", "object"), "the symmetry changes no algebra")
for _, name in ipairs { "Rep(D8)", "D8@10" } do
    tap.equal(column(algebras(name), "phase"), column(D8, "phase"), name .. " is the symmetry")
end
-- The Lagrangian algebra of Rep(G) has a vacuum for each irreducible character.
for name, characters in pairs { ["<(1,2,3,4),(1,3)>"] = 5, S4 = 5, ["C7:C3"] = 5, Q16 = 7 } do
    local list = algebras(("Rep(%s)"):format(name))
    local own = list[#list - #modules(name) + list.symmetry]
    tap.equal(own.vacua, characters, "Rep(" .. name .. ") is broken completely by its own algebra")
end
tap.equal(condense("Rep(D8)", 13).tunnelling, condense("D8", 13).tunnelling, "Rep(D8) condenses")

-- Two Lagrangian twins, on subgroups that are not conjugate. Each holds the object of both twins of
-- dimension 8, and lies above only one of them.
local twisted = algebras "32.43.2"
local function lies_below(list, lower, upper)
    for _, covered in ipairs(list[upper].covers) do
        if covered == lower or lies_below(list, lower, covered) then
            return true
        end
    end
    return false
end
tap.equal({ twisted[27].twins, twisted[28].twins, twisted[45].twins }, { { 28 }, { 27 }, { 46 } },
    "twins name each other")
tap.equal(twisted[45].object, twisted[46].object, "twins share an object")
tap.equal({ lies_below(twisted, 27, 45), lies_below(twisted, 28, 45), lies_below(twisted, 28, 46) },
    { true, false, true }, "the order is not that of the objects")
tap.ok(run.shell("morita algebras 32.43.2").out:find("10 twins, 2 of them Lagr.*twins.*%[46%]"),
    "the text marks twins")
tap.equal(column(algebras("24.13.14", { twins = true }), "number"), { 14, 15 }, "--twins")
local counted = algebras("32.43.2", { twins = true, counts = true })
tap.equal({ counted.twin_count, counted.lagrangian_twin_count }, { 10, 2 }, "--twins --counts")

local large = algebras "C257"
tap.equal({ #large, large[1].condensed, large[2].condensed }, { 3, nil, "1.1.1" },
    "a theory outside the catalogue has no label")

refused("algebras D8 --symmetry 12", "they are 1 to 11")
refused("algebras D8 --symmetry 0", "they are 1 to 11")
refused("algebras D8 --counts --symmetry 2", "--symmetry goes with the list")
refused("algebras D8@10 --symmetry 2", "name the symmetry themselves")
refused("algebras C2^5", "--brief")
refused("algebras C2^6 --brief", "limit of 262144 for a list; --counts")
refused("algebras C2^7 --counts", "limit of 262144 classes of pairs")

-- ---- condense ----

local toric = condense("S3", "X1+X3")
tap.equal({ toric.number, toric.condensed, toric.dim }, { 3, "2.1.1", 3 }, "A+C leaves toric code")
tap.equal({ toric.condensing, toric.confined, toric.split, toric.identified },
    { { 1, 3 }, { 4, 5, 6 }, { 3, 7, 8 }, {} }, "C, D and E split, and F, G and H are confined")
tap.equal(toric.tunnelling[3], { 1, 1, 0, 0 }, "C becomes 1 + e")
tap.equal(center(toric.category).rank, 4, "the result holds a category")
tap.equal(condense("D8", "X1+X2").identified, { { 1, 2 }, { 3, 4 }, { 10, 11 }, { 12, 13 } },
    "a condensed charge identifies the abelian anyons in pairs")
tap.equal(condense("S3", 8).identified, {}, "anyons that share only a part are not identified")

for _, A in ipairs { 5, "X1+X2+2X3", " 2*X3 + x2 + 1", "X_1 ⊕ X3 ⊕ X2 ⊕ X3", S3[5].object } do
    tap.equal(condense("S3", A).number, 5, "a way to name an algebra")
end
tap.ok(run.shell("morita condense S3 X1 + X2 + 2 X3").out:find("algebra 5 "), "a sum with spaces")
tap.ok(run.shell("printf 'category S3\\ncondense X1 + X2\\n' | morita").out:find("algebra 2 "),
    "a sum in the current category")
tap.ok(run.shell("morita condense S3 3 --format latex").out:find("$Y_{1} + Y_{2}$", 1, true),
    "sums are mathematics in LaTeX")

-- S W = W S' and T W = W T', exactly, against the commands' own numbering of both centres.
local function intertwines(X, A)
    local result = condense(X, A.number)
    local old, left, W = modular(X), modular(result.category), result.tunnelling
    for i = 1, #W do
        for j = 1, #W[i] do
            local difference = 0
            for k = 1, #W do
                difference = W[k][j] == 0 and difference or difference + old.S[i][k] * W[k][j]
            end
            for k = 1, #W[i] do
                difference = W[i][k] == 0 and difference
                    or difference - A.dim * W[i][k] * left.S[k][j]
            end
            if difference ~= 0 or (W[i][j] > 0 and old.T[i] ~= left.T[j]) then
                return false
            end
        end
    end
    return true
end
for _, X in ipairs { "C3[2]", "C7:C3[2]", "A4[5]", "Q8[4]" } do
    local good = true
    for _, A in ipairs(algebras(X)) do
        good = good and intertwines(X, A)
    end
    tap.ok(good, "tunnelling matrices of " .. X)
end
for _, number in ipairs { 1, 2, 9 } do
    tap.ok(intertwines("A6[15]", algebras("A6[15]")[number]), "and outside the catalogue")
end

tap.equal(condense(condense("D8", 2).category, 2).condensed, "2.1.1", "condensing in two steps")

refused("condense D8 39", "they are 1 to 38")
refused("condense D8 0", "numbered from 1")
refused("condense D8 X2", "the unit X1")
refused("condense D8 X1+X23", "they are X1 to X22")
refused("condense D8 X1+X7", "X7 is no boson")
refused("condense D8 X1+X2+X3", "dimension 3 does not divide 8")
refused("condense D8 X1+X2+X3+X10", "none of dimension 4")
refused("condense D8 1+2", "no sum of anyons")
refused("condense D8 X1+", "no sum of anyons")
refused("condense D8 X1-X2", "no sum of anyons")
refused("condense D8 X1+99999999999999999999X2", "multiplicity of X2")
refused("condense D8 [1,1]", "all 22 anyons")
refused("condense 24.13.14 X1+X2+X3+X8+X41", "2 twins, the algebras 14 and 15")
refused("condense C128 1", "past the limit of 16777216 entries")

-- ---- draw algebras ----

local picture, lines = draw("algebras", "D8", { symmetry = 10 }).text, {}
for lower, upper in picture:gmatch "(%d+) %-%- (%d+)" do
    local list = lines[tonumber(upper)] or {}
    list[#list + 1], lines[tonumber(upper)] = tonumber(lower), list
end
lines[1] = {}
tap.equal(lines, column(D8, "covers"), "the lines of the picture are the covers")
local colours, phases, nodes = {}, {}, 0
for number, phase, colour in picture:gmatch '(%d+) %[label="%d+: (%a+)[^\n]*fillcolor="(#%x+)"' do
    local consistent = (colours[phase] or colour) == colour and (phases[colour] or phase) == phase
    colours[phase], phases[colour] = colour, phase
    nodes = nodes + (consistent and D8[tonumber(number)].phase == phase and 1 or 0)
end
tap.equal(nodes, 38, "each phase has a colour of its own")
tap.ok(draw("algebras", "24.13.14").text:find('twin of 15"[^\n]*peripheries=2'), "twins are marked")
refused("draw algebras C2^4", "limit of 1024 for a picture")
tap.equal(draw("algebras", "Rep(D8)").text, picture, "draw takes the symmetry as its category")
refused("draw modules D8@10", "not a dual")
refused("draw modules D8 --symmetry 2", "goes with draw algebras")
