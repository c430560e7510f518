-- The commands modules and gtc. tests/unit/modules.c checks their mathematics at length.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"
local tables = morita.tables

local function column(list, key)
    return tables.map(list, function(record) return record[key] end)
end

local function whole(G)
    return G:subgroup(table.unpack(G.generators))
end

-- The quantum double of S3 has anyons A to H of dimensions 1 1 2 3 3 2 2 2, and four boundaries:
-- A+B+2C, A+C+D, A+B+2F and A+D+F.
local S3, anyons = modules "S3", center("S3").simples
tap.equal(column(S3, "number"), { 1, 2, 3, 4 }, "module categories are numbered from 1")
tap.equal(column(S3, "subgroup_order"), { 1, 2, 3, 6 }, "their subgroups")
tap.equal(column(S3, "rank"), { 6, 3, 6, 3 }, "the ranks of their duals")
tap.equal(column(S3, "pointed"), { true, false, true, false }, "which duals are pointed")
tap.equal(column(S3, "dual"), { "6.1.1", nil, "6.1.1" }, "their labels")
tap.equal(tables.map(S3, function(M)
    local dimensions = {}
    for j, multiplicity in ipairs(M.lagrangian) do
        for _ = 1, multiplicity do
            dimensions[#dimensions + 1] = anyons[j].dim
        end
    end
    table.sort(dimensions)
    return dimensions
end), { { 1, 1, 2, 2 }, { 1, 2, 3 }, { 1, 1, 2, 2 }, { 1, 2, 3 } }, "what condenses")
tap.equal(modules("S3", { brief = true })[1].lagrangian, nil, "--brief leaves that out")

for _, order in ipairs { 8, 9, 18 } do
    local agree = true
    for _, class in ipairs(classify(order).members) do
        local pointed = tables.filter(modules(class[#class]), function(M) return M.pointed end)
        local duals = tables.map(tables.partition(column(pointed, "dual")), function(part)
            return part[1]
        end)
        agree = agree and tables.same(duals, class)
    end
    tap.ok(agree, "the pointed duals are the Morita class, in order " .. order)
end

for _, name in ipairs { "D8[1,0,2]", "C3^2", "S4[0,4]", "C4 x C4[2,0,0]" } do
    local X, agree = category(name), true
    for _, M in ipairs(modules(X)) do
        local by_number, by_subgroup = gtc(X, M.number), gtc(X, M.subgroup, M.mu)
        agree = agree and tostring(by_number) == tostring(by_subgroup) and
            by_number.rank == M.rank and by_number.pointed == M.pointed and by_number.dual == M.dual
    end
    tap.ok(agree, "gtc takes a number, or the subgroup and mu that modules gives: " .. name)
end

-- C(G,0,G,0) is Rep(G): nu_m(chi) is the mean of chi(g^m).
tap.ok(tables.same(tables.indicators(gtc("A5", whole(group "A5")), { 0, 2, 3, 5 }), {
    { 1, 1, 1, 1, 1 }, { 3, 1, 1, 1, 2 }, { 4, 1, 1, 2, 1 }, { 5, 1, 2, 2, 1 },
}), "the indicators of Rep(A5)")
tap.equal(gtc("Q8", whole(group "Q8")).simples[5].indicators[2], -1, "Rep(Q8) is quaternionic")
tap.equal(gtc("C3[1]", 1, { m = { -3, 6 } }).simples[2].indicators[6],
    indicators("C3[1]", { m = { 6 } }).simples[2].indicators[6], "the option m")

tap.fails(function() gtc("Q8[2]", whole(group "Q8")) end, "restriction has order 4",
    "a subgroup on which omega is not trivial")
tap.fails(function() gtc("S3", 5) end, "they are 1 to 4", "a number past the end")
tap.fails(function() gtc("S3", 0) end, "they are 1 to 4", "the number 0")
tap.fails(function() gtc("S3", 1, { 1 }) end, "MU goes with a subgroup", "MU with a number")
tap.fails(function() gtc("C2^2", "<a,b>", { 1, 0 }) end, "1 coordinate, not 2", "MU too long")
tap.fails(function() modules "C2^7" end, "limit of 524288", "too many module categories")
tap.fails(function() modules "C4 x C2^4" end, "--brief leaves them out", "too many multiplicities")

local one = run.shell "morita --threads 1 modules C2xD8"
local three = run.shell "morita --threads 3 modules C2xD8"
tap.ok(one.status == 0 and one.out == three.out, "the output is the same on three threads")

-- Outside the catalogue there are no labels. C_n with class k has a module category for each
-- divisor of gcd(n, k).
local large = modules "C260[10]"
tap.equal(column(large, "subgroup_order"), { 1, 2, 5, 10 }, "module categories of C260")
tap.ok(large[4].pointed and large[4].dual == nil, "a pointed dual with no label")
local A6 = gtc("A6", "<(1,2,3,4,5),(1,2,3)>")
tap.equal({ A6.rank, A6.pointed }, { 9, false }, "A6 and A5 give the characters of A5 and A4")
