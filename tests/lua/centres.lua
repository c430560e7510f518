-- The commands characters, indicators, center, modular and fusion, as users call them.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"

local function output(line)
    return run.shell("morita " .. line).out
end

-- characters

tap.equal(characters("C4").characters[2].values[2], E(4), "a linear character of C4")
local golden = characters("A5")[2].values[2]
tap.equal(golden * golden, golden + 1, "A5 has the golden ratio")
local pauli = characters "C2xC2[1]"
tap.equal({ pauli.class_order, #pauli.characters, pauli[1].values, pauli.classes[2].regular },
    { 2, 1, { 2, 0, 0, 0 }, false }, "the Pauli matrices are a projective representation")
tap.equal(characters(cohomology("S4", 2):class { 1 })[3].degree, 4, "a class of H^2 from Lua")
tap.fails(function() characters "8.3.2" end, "degree 2", "a 3-cocycle is refused")

-- indicators

local semion = indicators "C2[1]"
tap.equal({ semion.exponent, semion[2].indicators }, { 4, { [1] = 0, [2] = -1, [4] = 1 } },
    "the semion has indicator -1")
tap.equal(indicators("C3[1]", { m = { -3, 6 } })[2].indicators[-3], E(3), "any m may be asked for")
local from_gap, every_m = {}, {}
local rows = run.read("tests/data/cases/06-1-a.expected.json"):match '"pointed":%[(%[.-%])%]'
for row in rows:gmatch "%b[]" do
    local values = {}
    for text in row:gmatch '"(.-)"' do
        values[#values + 1] = cyclotomic(text)
        every_m[#values] = #values
    end
    from_gap[#from_gap + 1] = values
end
local computed = {}
for i, simple in ipairs(indicators("tests/data/cases/06-1-a.json", { m = every_m }).simples) do
    computed[i] = {}
    for m in ipairs(every_m) do
        computed[i][m] = simple.indicators[m] and cyclotomic(simple.indicators[m])
    end
end
tap.equal({ #computed, #computed[1], computed }, { 6, 18, from_gap },
    "the elements of a file keep their places, and have GAP's indicators")

-- center

tap.equal(output "--json center C2":match '^.-%b{}',
    '{"rank":4,"exponent":2,"simples":[{"dim":1,"twist":"1","indicators":{"1":"1","2":"1"},' ..
    '"class":"1"},{"dim":1,"twist":"1","indicators":{"1":"0","2":"1"},"class":"1"},' ..
    '{"dim":1,"twist":"1","indicators":{"1":"0","2":"1"},"class":"a"},' ..
    '{"dim":1,"twist":"-1","indicators":{"1":"0","2":"1"},"class":"a"}],"rows":[' ..
    '{"dim":1,"twist":"1","indicators":{"1":"1","2":"1"},"count":1},' ..
    '{"dim":1,"twist":"1","indicators":{"1":"0","2":"1"},"count":2},' ..
    '{"dim":1,"twist":"-1","indicators":{"1":"0","2":"1"},"count":1}]}', "the toric code in JSON")
tap.equal(output "centre Q8", tostring(center "Q8") .. "\n", "centre is center")
tap.equal(select(2, output("center Q8 --all"):gsub("\n", "")), 2 + 22, "--all lists every simple")
local same_tables = true
for _, members in ipairs(classify(16).members) do
    for i = 2, #members do
        same_tables = same_tables and tostring(center(members[i])) == tostring(center(members[1]))
    end
end
tap.ok(same_tables, "Morita equivalent categories print one table")
local galois, irrational = true, false
for _, simple in ipairs(center("D10[1]", { m = 30 }).simples) do
    local nu = simple.indicators
    galois = galois and nu[30] == nu[10]:galois(3)
    irrational = irrational or nu[30] ~= nu[10]
end
tap.ok(galois and irrational, "nu_30 is a Galois conjugate of nu_10")
tap.fails(function() center "C1100" end, "limit of 1048576", "a huge rank is refused")

-- modular and fusion

local X = "C7:C3[1]"
local data, Z = modular(X), center(X)
local in_order = data.rank == 25 and Z.rank == 25
for i, simple in ipairs(Z.simples) do
    in_order = in_order and data.S[1][i] == simple.dim and data.T[i] == simple.twist
end
tap.ok(in_order, "S and T are in the order of center")

local rules, verlinde = fusion(X), true
for _, product in ipairs(rules.products) do
    local l = (product.left + product.right) % 25 + 1
    local sum = 0
    for _, summand in ipairs(product.summands) do
        sum = sum + summand.multiplicity * data.S[summand.simple][l]
    end
    verlinde = verlinde and sum * data.S[1][l] == data.S[product.left][l] * data.S[product.right][l]
end
tap.ok(verlinde and #rules.products == 25 * 26 // 2, "the whole table obeys Verlinde, exactly")
tap.equal(#fusion(X, 7).products, 25, "one factor gives a row")
tap.equal(fusion("C65", 1, 4225)[1].summands, { { simple = 4225, multiplicity = 1 } },
    "a product needs no S-matrix")
tap.ok(output("--format latex modular C2"):find("$S_{4}$", 1, true), "LaTeX sets S as mathematics")
tap.fails(function() modular "C65" end, "limit of 4096", "a huge S-matrix is refused")
tap.fails(function() fusion "C65" end, "limit of 600000", "a huge table of products is refused")
tap.fails(function() fusion("S3", 0, 1) end, "they are 1 to 8", "simple objects start at 1")
tap.fails(function() fusion("S3", 1, 9) end, "no simple object 9", "and end at the rank")
