-- Mignard and Schauenburg, arXiv:1708.06538, section 2.1: H^k(G, C^x) is Hom(H_k(G), C^x), a sum
-- of cyclic groups Z/s_1, Z/s_2, ... in which each s_i divides the next, with a cocycle for each.
local tables = morita.tables

-- The integral homology in degrees 1 to 5, from the textbooks.
local homology = {
    { "C6", { 6 }, {}, { 6 }, {}, { 6 } },
    { "C2^2", { 2, 2 }, { 2 }, { 2, 2, 2 }, { 2, 2 }, { 2, 2, 2, 2 } },
    { "S3", { 2 }, {}, { 6 }, {}, { 2 } },
    { "D8", { 2, 2 }, { 2 }, { 2, 2, 4 }, { 2, 2 }, { 2, 2, 2, 2 } },
    { "Q8", { 2, 2 }, {}, { 8 }, {}, { 2, 2 } },
    { "Q16", { 2, 2 }, {}, { 16 }, {}, { 2, 2 } },
}
local rows = tables.map(homology, function(row)
    local computed = { row[1] }
    for k = 1, 5 do
        computed[k + 1] = cohomology(row[1], k).invariants
    end
    return computed
end)
print(tables.format(rows, { "G", "H^1", "H^2", "H^3", "H^4", "H^5" }))
assert(tables.same(rows, homology))

print "\nThe cocycle of the i-th generator takes s_i-th roots of unity, and has order s_i."
local G = group "D8"
local H = h3(G)
for i, class in ipairs(H.basis) do
    local s = H.invariants[i]
    -- category() checks the cocycle identity, and finds the class from the values alone.
    local X = category(G, function(g, h, k)
        assert(class(g, h, k) ^ s == 1)
        return class(g, h, k)
    end)
    print(("D8, generator %d: class %s of order %d"):format(i, tables.text(X.coordinates), s))
    assert(X.class == class and X.class_order == s)
end

print "\nOn a cyclic group the generator is the textbook cocycle. On C3:"
local C3 = group "C3"
print(cocycle(h3(C3).basis[1], { sparse = true }))
assert(morita.cocycles.type1(C3, 1).class == h3(C3).basis[1])
