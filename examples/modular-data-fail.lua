-- Past the paper (Mignard and Schauenburg, arXiv:1708.06538, section 4.3): the modular data (S,T)
-- do not tell all centres of order 55 apart, and the paper asks whether they fail at a smaller
-- order. They do not. With the Borromean tensor (Kulkarni, Mignard and Schauenburg,
-- arXiv:1806.03158) all classes of order 55 differ.
local tables = morita.tables

local result = classify(1, { invariants = true })
while result.modular_data == result.classes do
    result = classify(result.order + 1, { invariants = true })
end
print(("The modular data tell the Morita classes apart below order %d."):format(result.order))
print(("There, %d classes have %d modular data."):format(result.classes, result.modular_data))
assert(result.order == 55 and result.classes == 14 and result.modular_data == 12)

for _, pair in ipairs(result.same_modular_data) do
    local X, Y = category(pair[1]), category(pair[2])
    print(("\n%s and %s are the classes %s and %s on %s:")
        :format(X, Y, tables.text(X.coordinates), tables.text(Y.coordinates), X.group.name))
    print(compare(X, Y))
    assert(#pair == 2 and not compare(X, Y).morita_equivalent)
    assert(tables.same(modular(X).T, modular(Y).T))
    assert(compare(X, Y).borromean)
end
local distinct = result.modular_data + #result.same_modular_data
print(("\nWith the values of the Borromean rings, all %d classes differ."):format(distinct))
assert(distinct == result.classes)
print "\nThe group is Z/q : Z/p with q = 11 and p = 5, so p divides q - 1."
print "Misprint: the paper's last paragraph has q dividing p - 1."
