-- Mignard and Schauenburg, arXiv:1708.06538, section 4.2, order 16: 328 categories, 230 classes.
-- The paper's G_n is the group 16.n. Its numbers for the orbits are not morita's.
local tables = morita.tables
local i, k = E(4), E(8)

local rows, cocycles = {}, 0
for n = 1, 14 do
    local G = group("16." .. n)
    rows[n] = { n, h3(G), orbits(G).automorphisms, #orbits(G) }
    cocycles = cocycles + h3(G).order
end
print(tables.format(rows, { "G", "H^3", "|Aut|", "orbits" }))
print "Misprints: the paper has (Z/4)^2 for H^3 of G_2, and Z/8 for H^3 of G_9."
assert(cocycles == 17312 and tables.same(rows, {
    { 1, "Z/16", 8, 12 }, { 2, "(Z/4)^3", 96, 12 }, { 3, "(Z/2)^2 x (Z/4)^2", 32, 30 },
    { 4, "Z/2 x (Z/4)^2", 32, 24 }, { 5, "(Z/2)^2 x Z/8", 16, 18 }, { 6, "Z/2 x Z/8", 16, 16 },
    { 7, "(Z/2)^2 x Z/8", 32, 24 }, { 8, "Z/2 x Z/8", 16, 16 }, { 9, "Z/16", 32, 12 },
    { 10, "(Z/2)^6 x Z/4", 192, 34 }, { 11, "(Z/2)^6 x Z/4", 64, 57 },
    { 12, "(Z/2)^3 x Z/8", 192, 18 }, { 13, "(Z/2)^3 x Z/8", 48, 32 },
    { 14, "(Z/2)^14", 20160, 23 },
}))

local result = classify(16, { invariants = true })
local sizes = tables.tally(tables.map(result.members, function(class) return { #class } end))
table.sort(sizes, function(a, b) return a[1] < b[1] end)
print("\n" .. tables.format(sizes, { "members", "classes" }))
assert(result.orbits == 328 and result.classes == 230 and result.center_indicator_tables == 230)
assert(tables.same(sizes, { { 1, 160 }, { 2, 52 }, { 3, 12 }, { 4, 3 }, { 5, 2 }, { 6, 1 } }))

local function groups_of(class)
    return table.concat(tables.map(class, function(X) return category(X).id[2] end), " ")
end
local function class_on(numbers)
    local found = tables.filter(result.members, function(c) return groups_of(c) == numbers end)
    assert(#found == 1)
    return found[1]
end
local function leading_to(Y, list)
    return tables.filter(list, function(row) return row.dual == Y end)[1]
end
local function table_of(invariants)
    return (tables.indicators(invariants))
end

--- The subgroup whose group-theoretical category is Y, as its indicators confirm.
local function link(X, Y)
    local M = leading_to(Y, modules(X))
    assert(tables.same(table_of(gtc(X, M.number)), table_of(indicators(Y))))
    print(("%s has the dual %s for the subgroup %s"):format(X, Y, M.subgroup))
end

print "\nThe pairs that the corollary of section 4.1 does not join:"
local hard = tables.filter(result.members, function(c)
    return #c == 2 and not leading_to(c[2], inflations(c[1])) and
        not leading_to(c[1], inflations(c[2]))
end)
assert(tables.same(tables.map(hard, groups_of), { "3 4", "3 4", "3 4" }))
for _, pair in ipairs(hard) do
    assert(not tables.same(table_of(indicators(pair[1])), table_of(indicators(pair[2]))))
    link(pair[1], pair[2])
end

print "\nThe sextuple. Five cocycles are inflated over a central subgroup:"
local six = class_on "4 10 11 12 13 14"
for n = 1, 5 do
    local row = leading_to(six[6], inflations(six[n]))
    print(("%s is inflated from %s, and leads to %s"):format(six[n], row.quotient.name, six[6]))
    assert(row.central and row.subgroup_order == (n == 1 and 4 or 2))
end

local four = class_on "7 9 11 11"
print("\nThe quadruple, with two categories on one group: " .. table.concat(four, "  "))
local double, headings = tables.indicators(center(four[1]), { 0, 1, 2, 4 })
print(tables.format(double, headings))
local paper = { { 1, 1, 1, 1, 1, 1 }, { 1, 0, 1, 1, 1, 7 }, { 2, 0, 1, 2, 1, 4 } }
for _, entry in ipairs { -- dim, nu_2, nu_4, and the twists that occur twice
    { 2, -1, 1, { 1, k, i, k ^ 3, -1, -k, -i, -k ^ 3 } }, { 2, 1, 1, { 1, i, -1, -i } },
    { 2, 1, 2, { -1 } }, { 4, -1, 2, { i, -i } }, { 4, 1, 2, { 1, -1 } },
} do
    for _, twist in ipairs(entry[4]) do
        paper[#paper + 1] = { entry[1], 0, entry[2], entry[3], twist, 2 }
    end
end
assert(tables.same(double, paper))

-- Each row is nu_1, nu_2, nu_4 and a count.
local PT1 = { { 0, 0, -1, 2 }, { 0, -1, 1, 5 }, { 0, 0, 1, 2 }, { 0, 1, 1, 6 }, { 1, 1, 1, 1 } }
local PT2 = { { 0, 0, 0, 4 }, { 0, -1, 1, 4 }, { 0, 0, 1, 2 }, { 0, 1, 1, 5 }, { 1, 1, 1, 1 } }
local PT3 = { { 0, 0, 0, 4 }, { 0, 0, 1, 10 }, { 0, 1, 1, 1 }, { 1, 1, 1, 1 } }
for n, case in ipairs { { "PT2", PT2 }, { "PT3", PT3 }, { "PT1", PT1 }, { "PT1", PT1 } } do
    local m = { 0, 1, 2, 3, 4, 5, 6, 7 }
    local pointed = indicators(four[n], { m = m })
    print(("\n%s, for %s:"):format(case[1], four[n]))
    print(tables.format(tables.indicators(pointed, m)))
    assert(tables.same(tables.indicators(pointed, { 1, 2, 4 }), case[2]))
end
print "Misprints: the text after these tables mixes up their names, and calls G_9 = Q16 QD16.\n"
for _, n in ipairs { 1, 3, 4 } do
    link(four[2], four[n])
end
