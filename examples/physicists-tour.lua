-- Dijkgraaf-Witten theories in 2+1 dimensions. The anyons of the theory (G, omega) are the simple
-- objects of the centre, its gapped boundaries are the module categories, and two theories are the
-- same topological order exactly when their categories are Morita equivalent.
local cocycles, tables = morita.cocycles, morita.tables
local i = E(4)

print "The toric code, C2 with no twist: 1, e, m and a fermion. Either e or m can condense."
local toric = category "C2"
print(modular(toric))
print(modules(toric))
assert(tables.same(modular(toric).T, { 1, 1, 1, -1 }) and #modules(toric) == 2)

print "\nThe double semion, C2 with (-1)^(abc). Only the boson can condense."
local semion = cocycles.type1("C2", 1)
print(modular(semion))
print(modules(semion))
print(compare(toric, semion))
assert(tables.same(modular(semion).T, { 1, 1, i, -i }) and #modules(semion) == 1)
assert(not compare(toric, semion).morita_equivalent)

print "\nType II on C2 x C2 is the C4 toric code in disguise."
local type2 = cocycles.type2("C2^2", 1, 2)
print(compare(type2, "C4"))
assert(compare(type2, "C4").morita_equivalent)

print "\nType III on C2^3, (-1)^(a1 b2 c3): an abelian gauge group with non-abelian anyons."
local type3 = category("C2^3", function(a, b, c) return (-1) ^ (a[1] * b[2] * c[3]) end)
assert(type3.label == cocycles.type3("C2^3", 1, 2, 3).label)
print(center(type3))
print(modules(type3))
assert(center(type3).rank == 22 and #modules(type3) == 11)

print "\nIt is the untwisted gauge theory of D8."
print(compare(type3, "D8"))
assert(compare(type3, "D8").morita_equivalent)
