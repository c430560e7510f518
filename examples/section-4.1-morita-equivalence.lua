-- Mignard and Schauenburg, arXiv:1708.06538, section 4.1: the theorem of Goff, Mason and Ng. An
-- extension G of Q by an abelian group, with a cocycle inflated from Q, is Morita equivalent to the
-- split extension E with a cocycle that remembers G. morita.gmn builds both sides.
local gmn, tables = morita.gmn, morita.tables

--- Both sides for every class zeta on the quotient, confirmed by the exhaustive search.
local function confirm(G, N, split_name)
    local rows = {}
    local Q = G:quotient(N)
    for zeta in h3(Q):classes() do
        local left, right = gmn.pair(N, zeta)
        local result = compare(left, right)
        assert(result.morita_equivalent and not result.tensor_equivalent)
        assert(right.group.name == split_name)
        rows[#rows + 1] = { zeta.coordinates, left.label, right.label }
    end
    print(tables.format(rows, { "zeta", "on " .. G.name, "on " .. split_name }))
end

print "A central extension, Q8 over its centre. E is then a direct product."
local Q8 = group "Q8"
confirm(Q8, Q8:center(), "C2^3")

print "\nAn extension that is not central: C2 inverts C8, and its lift squares to c^4."
local C8, C2 = group "C8", group "C2"
local c, t = C8.generators[1], C2.generators[1]
local Q16, N = gmn.extension(C8, C2,
    function(x, n) return x == t and n ^ -1 or n end,
    function(x, y) return x == t and y == t and c ^ 4 or C8.identity end)
assert(Q16.name == "Q16")
confirm(Q16, N, "D16")

print "\nThe theorem holds for any automorphism sigma of the module. For C9 over C3:"
local C9 = group "C9"
local C3 = C9:subgroup(C9.generators[1] ^ 3)
for power = 1, 2 do
    local left, right = gmn.pair(C3, { 1 }, function(n) return n ^ power end)
    print(("sigma(n) = n^%d: %s and %s"):format(power, left.label, right.label))
    assert(compare(left, right).morita_equivalent and right.group.name == "C3^2")
end

print "\nThe corollary: each way to inflate a cocycle gives a Morita equivalence. For Q16:"
local found = inflations "Q16"
print(found)
for _, row in ipairs(found) do
    assert(compare("Q16", row.dual).morita_equivalent)
end
