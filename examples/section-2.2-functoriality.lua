-- Mignard and Schauenburg, arXiv:1708.06538, section 2.2: a homomorphism of groups induces a map
-- of cohomology groups, which is a matrix. The section's closing remark leaves a question open.
local tables = morita.tables

local G = group "D8"
local Z = G:center()

print "The images of the basis classes under restriction from D8 to its rotations:"
print(tables.format(restrict(G, "<a>", { matrix = true }).matrix))
print "\nAnd under inflation from the quotient by the centre:"
print(tables.format(inflate(G, Z, { 0, 0, 0 }, { matrix = true }).matrix))

-- The matrix does what composing the cocycle with the homomorphism does.
local Q, projection = G:quotient(Z)
for zeta in h3(Q):classes() do
    local composed = category(G, function(g, h, k)
        return zeta(projection(g), projection(h), projection(k))
    end)
    local inflated = pullback(zeta, projection)
    assert(inflated == composed.class)
    assert(restrict(inflated, Z).class_order == 1)
end

print "\nAut(D8) acts on the 16 classes, with these orbits:"
print(orbits(G))
assert(#orbits(G) == 12)

print "\nThe remark: where a class restricts to zero, the authors have no mu with d mu = omega."
local omega, H = category "Q8[4]", "<a*b>"
assert(restrict(omega, H).class_order == 1)
local solution = trivialize(omega, H)
print "Here is one for Q8[4] on <a*b>, where the cocycle itself is not 1:"
print(solution)

local place = {}
for i, x in ipairs(solution.elements) do
    place[x] = i
end
local function mu(g, h) return solution.values[place[g]][place[h]] end
local constant = true
for g in pairs(place) do
    for h in pairs(place) do
        for k in pairs(place) do
            assert(mu(h, k) * mu(g, h * k) == omega(g, h, k) * mu(g * h, k) * mu(g, h))
            constant = constant and omega(g, h, k) == 1
        end
    end
end
assert(not constant)
