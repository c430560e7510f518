-- The modules in lua/.
local tap = dofile "tests/support/tap.lua"
local cocycles, gmn, tables = morita.cocycles, morita.gmn, morita.tables

-- ---- cocycles ----

local type3 = cocycles.type3("C2^3", 1, 2, 3)
tap.ok(compare(type3, "D8").morita_equivalent, "type III on C2^3 is Morita equivalent to D8")
tap.equal({ center(type3).rank, #modules(type3) }, { 22, 11 }, "22 anyons and 11 boundaries")
tap.equal(cocycles.type1("C5", 1, -2).coordinates, { 3 }, "type I is the textbook class")
tap.equal(cocycles.type2("C2 x C4", 1, 2).class_order, 2, "the order of type II")
tap.equal(cocycles.sum("C3^2", {}).class_order, 1, "the empty sum")

for _, name in ipairs { "C2^3", "C4 x C2", "C2 x C6", "C3 x C3", "C2 x C3" } do
    local G = group(name)
    local span, orders_agree = { h3(G).zero }, true
    for _, term in ipairs(cocycles.basis(G)) do
        local class = cocycles.sum(G, { term }).class
        orders_agree = orders_agree and class.order == term.order
        for i = 1, #span * (term.order - 1) do
            span[#span + 1] = span[i] + class
        end
    end
    local distinct = tables.partition(span, function(class) return class.coordinates end)
    tap.ok(orders_agree and #distinct == #span and #span == h3(G).order, "a basis for " .. name)
end

tap.fails(function() cocycles.type1("S3", 1) end, "product of cyclic groups", "S3 is refused")
tap.fails(function() cocycles.type1("C2", 2) end, "no factor 2", "a factor past the end")
tap.fails(function() cocycles.type2("C2^2", 1) end, "no factor", "a missing factor")
tap.fails(function() cocycles.type2("C2^2", 1, 1) end, "twice", "a repeated factor")
tap.fails(function() cocycles.type1("C2", 1, 0.5) end, "no integer", "a fractional coefficient")

-- ---- gmn ----

for _, name in ipairs { "Q8", "C9", "12.1", "A4", "16.4", "18.3", "C7:C3" } do
    local G, agree = group(name), true
    for _, row in ipairs(inflations(G)) do
        local zeta = tables.map(h3(row.quotient).invariants, function() return 1 end)
        local left, right = gmn.pair(row.subgroup, zeta)
        agree = agree and left.class == inflate(G, row.subgroup, zeta) and
            compare(left, right).morita_equivalent
    end
    tap.ok(agree, "the theorem holds for every abelian normal subgroup of " .. name)
end
tap.equal(select(2, gmn.pair(group("D8"):center())).label, type3.label, "D8 gives type III")

local function inversion(x, n) return x.order == 2 and n ^ -1 or n end
local D10, N = gmn.extension("C5", "C2", inversion)
tap.equal({ D10.name, N.order, N.normal }, { "D10", 5, true }, "a split extension")
tap.fails(function() gmn.extension("C5", "C3", function(x, n) return n ^ x.index end) end,
    "no extension", "a function that is no action")
tap.fails(function() gmn.extension("S3", "C2") end, "not abelian", "a kernel that is not abelian")
tap.fails(function() gmn.pair(group("S4"):derived()) end,
    "not an abelian normal", "a subgroup that is not abelian")
tap.fails(function() gmn.pair(N, nil, function(n) return n ^ 5 end) end, "not an automorphism",
    "a sigma that is not bijective")

-- ---- tables ----

tap.equal(tables.partition({ 1, 2, 3, 4, 5 }, function(n) return n % 2 == 0 end),
    { { 1, 3, 5 }, { 2, 4 } }, "partition")
tap.equal(tables.tally { { "a", E(4) }, { "b", 1 }, { "a", E(8) ^ 2 } },
    { { "a", E(4), 2 }, { "b", 1, 1 } }, "tally")
tap.ok(tables.same({ { 1, 2 }, { 3 } }, { { 3 }, { 1, 2 } }), "same ignores the order of rows")
tap.ok(not tables.same({ { 1, 2 } }, { { 2, 1 } }), "but not the order within them")
tap.ok(not tables.same({ 1, 1, 2 }, { 1, 2, 2 }), "same counts repeats")
tap.ok(not tables.same({ "a,b" }, { "a", "b" }), "a comma in a string is no separator")
tap.equal(tables.format({ { "C2", { 2 }, 10 }, { "C2^2", {}, -E(4) } }, { "G", "H", "x" }),
    "G      H      x\nC2     [2]   10\nC2^2   []    -i", "format")
tap.equal({ tables.indicators(center "C2") },
    { { { 1, 1, 1, 1 }, { 0, 1, 1, 2 }, { 0, 1, -1, 1 } }, { "nu_1", "nu_2", "twist", "count" } },
    "the indicators of the toric code")
tap.fails(function() tables.indicators(center "C3", { 2 }) end, "no nu_2", "a missing indicator")
