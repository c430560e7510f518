-- Mignard and Schauenburg, arXiv:1708.06538, section 4.2, order 27: 61 categories, 47 classes.
local tables = morita.tables

local paper = {
    { "27.1", "Z/27", 18, 7 }, { "27.2", "(Z/3)^2 x Z/9", 108, 16 }, { "27.3", "(Z/3)^4", 432, 15 },
    { "27.4", "(Z/3)^2", 54, 9 }, { "27.5", "(Z/3)^7", 11232, 14 },
}
local rows = tables.map(paper, function(row)
    local G = row[1]
    return { G, h3(G), orbits(G).automorphisms, #orbits(G) }
end)
print(tables.format(rows, { "G", "H^3", "|Aut|", "orbits" }))
assert(tables.same(rows, paper))

local result = classify(27, { invariants = true })
print(("\n%d categories have %d tables of twists and indicators, and %d Morita classes.")
    :format(result.orbits, result.center_indicator_tables, result.classes))
assert(result.orbits == 61 and result.center_indicator_tables == 47 and result.classes == 47)

print "\nThe classes with several members. The corollary of section 4.1 leads to the last member,"
print "because each other cocycle is inflated from the quotient by a central subgroup."
local links, groups_in_classes = {}, {}
for _, class in ipairs(tables.filter(result.members, function(class) return #class > 1 end)) do
    local last = class[#class]
    for k = 1, #class - 1 do
        local link = tables.filter(inflations(class[k]), function(row)
            return row.central and row.dual == last
        end)[1]
        links[#links + 1] = { class[k], link.subgroup, link.quotient.name, last }
    end
    table.insert(groups_in_classes, tables.map(class, function(X) return category(X).id[2] end))
end
print(tables.format(links, { "category", "subgroup", "quotient", "equivalent to" }))
assert(tables.same(tables.tally(groups_in_classes), {
    { 1, 2, 3 }, { 2, 5, 3 }, { 3, 5, 4 }, { 4, 5, 2 }, -- two groups, and how many such pairs
    { 3, 4, 5, 1 },
}))
