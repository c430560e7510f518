-- The commands h3, cohomology, cocycle, trivialize, restrict, inflate, pullback and inflations.
local tap = dofile "tests/support/tap.lua"
local tables = morita.tables

local function all(list, test)
    return #list > 0 and #tables.filter(list, test) == #list
end

local function classes_of(H)
    local list = {}
    for class in H:classes() do
        list[#list + 1] = class
    end
    return list
end

-- ---- Cohomology groups ----

tap.equal(h3("C4 x C4").invariants, { 4, 4, 4 }, "H^3 of C4 x C4")
tap.equal(h3("A5").invariants, { 30 }, "H^3 of A5")
tap.equal(h3("C1").invariants, {}, "H^3 of the trivial group")
tap.equal(cohomology("S4", 2).invariants, { 2 }, "the Schur multiplier of S4")
tap.equal(cohomology("Q16", 7).invariants, { 16 }, "Q16 has period 4")
-- With Z/2 coefficients H_k(C2^4) has dimension C(k+3, 3), which is r_k + r_{k-1} for k > 1.
tap.equal(#cohomology("C2^4", 6).invariants + #cohomology("C2^4", 5).invariants, 84,
    "degrees 5 and 6 of C2^4")
tap.equal(tostring(h3 "D8"), "(Z/2)^2 x Z/4", "the text of h3")
tap.fails(function() cohomology("C2^5", 60) end, "limit of 12", "a degree past the limit")
tap.fails(function() cohomology("C2", 0) end, "at least 1", "degree 0")

-- ---- Values ----

local C5 = group "C5"
local t, textbook = C5.generators[1], true
local table5 = cocycle(h3(C5):class { 2 })
for i, g in ipairs(table5.elements) do
    for j, h in ipairs(table5.elements) do
        for k, l in ipairs(table5.elements) do
            local carry = (h.exponents[1] + l.exponents[1]) // 5
            textbook = textbook and table5.values[i][j][k] == E(5) ^ (2 * g.exponents[1] * carry)
        end
    end
end
tap.ok(textbook, "the table on C5 is the textbook cocycle")
tap.equal(cocycle(h3(C5):class { 2 }, t, t ^ 2, t ^ 4).value, E(5) ^ 2, "one value")
tap.equal(cocycle(h3(C5):class { 2 }, t).values, table5.values[t.index], "a slice of the table")
tap.fails(function() cocycle("C2[1]", "a", "a", "a", "a") end, "at most 3", "too many elements")
tap.fails(function() cocycle "C130" end, "limit of 2097152", "a table past the limit")

local own = morita.cocycles.type2("C4 x C2", 2, 1)
local a, b = table.unpack(own.group.generators)
tap.equal({ cocycle(own, b, a, a ^ 3).value, cocycle(own, a, b, b).value }, { -1, 1 },
    "a cocycle from a function keeps its values")

local function solves(X, H)
    local result, place = trivialize(X, H), {}
    for i, x in ipairs(result.elements) do
        place[x] = i
    end
    local function mu(g, h) return result.values[place[g]][place[h]] end
    return all(H:elements(), function(g)
        return all(H:elements(), function(h)
            return all(H:elements(), function(k)
                return mu(h, k) * mu(g, h * k) == X(g, h, k) * mu(g * h, k) * mu(g, h)
            end)
        end)
    end)
end
for _, name in ipairs { "D8[0,0,2]", "C9[3]", "A4[3]", "Q8[4]", "C7:C3[1]" } do
    local X = category(name)
    tap.ok(all(X.group:elements(), function(g)
        local H = X.group:subgroup(g)
        if restrict(X, H).class_order == 1 then
            return solves(X, H)
        end
        local _, message = pcall(trivialize, X, H)
        return message:find("restriction has order " .. restrict(X, H).class_order, 1, true)
    end), "trivialize solves d mu = omega, or gives the order: " .. name)
end
tap.ok(solves(own, own.group:subgroup(a)), "trivialize on a user's cocycle")
tap.fails(function() trivialize(cohomology("C2^2", 5).zero) end, "up to degree 4", "degree 5")

-- ---- Induced maps ----

tap.equal(pullback("C5[1]", C5:homomorphism(C5, { t ^ 2 })).coordinates, { 4 },
    "squaring acts on H^3(C5) by 4")
tap.equal(inflate("C8", "<a^4>", { 1 }).coordinates, { 4 }, "inflation from C4 to C8")
tap.equal(restrict("Q16[1]", group("Q16"):center()).class_order, 2,
    "the generator for Q16 restricts to one for the centre")
tap.fails(function() inflate("S3", "<b>", { 1 }) end, "normal", "inflation needs a normal subgroup")
tap.fails(function() inflate("C8", "<a^4>", { 1, 1 }) end, "1 coordinate, not 2", "wrong length")
tap.fails(function() inflate("C8", "<a^4>", h3("C2^2").zero) end, "not the quotient", "wrong group")

local S4 = group "S4"
local Q, projection = S4:quotient(inflations(S4)[1].subgroup)
tap.ok(all(classes_of(h3(Q)), function(zeta)
    local composed = category(S4, function(g, h, k)
        return zeta(projection(g), projection(h), projection(k))
    end)
    return inflate(S4, projection.kernel, zeta) == composed.class and
        pullback(zeta, projection) == composed.class
end), "inflation from S3 to S4 composes the cocycle with the projection")

for degree = 1, 5 do
    local G = group "D8"
    local H, V = cohomology(G, degree), G:subgroup(G.generators[1] ^ 2, G.generators[2])
    local matrix = restrict(H.zero, V, { matrix = true }).matrix
    tap.equal(tables.map(H.basis, function(c) return restrict(c, V).coordinates end), matrix,
        "the rows of the matrix are the images of the basis, in degree " .. degree)
    tap.ok(all(H.basis, function(c)
        local x, y = table.unpack(G.generators)
        return pullback(c, G:homomorphism(G, { y * x / y, y })) == c
    end), "an inner automorphism acts trivially in degree " .. degree)
end

-- ---- Inflations ----

tap.equal(#inflations "Q8", 4, "the trivial class is inflated over each abelian normal subgroup")
tap.equal(#inflations "Q8[1]", 0, "a generator for Q8 is not inflated")
for _, name in ipairs { "8.3", "9.1", "12.1" } do
    tap.ok(all(orbits(name), function(X)
        local G, expected = X.group, {}
        for _, row in ipairs(inflations(G)) do
            local images = tables.map(classes_of(h3(row.quotient)), function(zeta)
                return inflate(G, row.subgroup, zeta.coordinates) == X.class
            end)
            expected[#expected + 1] = #tables.filter(images, function(x) return x end) > 0 and
                row.subgroup or nil
        end
        local found = inflations(X)
        return tables.same(expected, tables.map(found, function(row) return row.subgroup end)) and
            (#found == 0 or all(found, function(row)
                return inflate(G, row.subgroup, row.coordinates) == X.class and
                    compare(X, row.dual).morita_equivalent
            end))
    end), "inflations agrees with a search through all classes on " .. name)
end
