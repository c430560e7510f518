-- Mignard and Schauenburg, arXiv:1708.06538, section 4.2, order 8: 47 categories, 38 classes.
local tables = morita.tables
local i = E(4)

local rows, all = {}, {}
for number = 1, 5 do
    local G = group("8." .. number)
    local found = orbits(G)
    rows[number] = { G.name, h3(G), found.automorphisms, #found }
    table.move(found, 1, #found, #all + 1, all)
end
print(tables.format(rows, { "G", "H^3", "|Aut|", "orbits" }))
assert(tables.same(rows, {
    { "C8", "Z/8", 4, 8 }, { "C4 x C2", "(Z/2)^2 x Z/4", 8, 9 }, { "D8", "(Z/2)^2 x Z/4", 8, 12 },
    { "Q8", "Z/8", 24, 8 }, { "C2^3", "(Z/2)^7", 168, 10 },
}))

-- The categories that share the twists and indicators of their centres are the Morita classes.
local function sort_by(invariant)
    return tables.partition(tables.map(all, tostring), function(X)
        return tables.signature((tables.indicators(invariant(X))))
    end)
end
local classes = sort_by(center)
print(("\n%d categories have %d tables, and these share one:"):format(#all, #classes))
assert(#all == 47 and #classes == 38 and tables.same(classes, classify(8).members))

local shared, by_groups = tables.filter(classes, function(class) return #class > 1 end), {}
local function groups_of(class)
    return table.concat(tables.map(class, function(X) return category(X).id[2] end), " ")
end
for _, class in ipairs(shared) do
    print(table.concat(class, "  "))
    by_groups[groups_of(class)] = class
    -- The corollary of section 4.1 leads from each member to the last.
    for k = 1, #class - 1 do
        assert(#tables.filter(inflations(class[k]), function(row)
            return row.dual == class[#class]
        end) > 0)
    end
end
assert(tables.same(tables.map(shared, groups_of),
    { "1 2", "1 2", "2 5", "2 5", "3 5", "3 5", "4 5", "3 4 5" }))

local function show(class, expected)
    local computed, headings = tables.indicators(center(class[1]), { 0, 1, 2 })
    print(("\n%s\n%s"):format(table.concat(class, " and "), tables.format(computed, headings)))
    assert(tables.same(computed, expected))
end
show(by_groups["2 5"], {
    { 1, 1, 1, 1, 1 }, { 1, 0, 0, 1, 12 }, { 1, 0, 1, 1, 7 }, { 1, 0, 0, -1, 12 },
    { 1, 0, 0, i, 12 }, { 1, 0, 0, -i, 12 }, { 1, 0, -1, i, 4 }, { 1, 0, -1, -i, 4 },
})
print "Misprint: the paper's counts sum to 69, not 64. It has (1,1,1,-1) once for (1,0,0,-1)"
print "twelve times, and 12 for each count of 4."
show(by_groups["3 4 5"], {
    { 1, 1, 1, 1, 1 }, { 1, 0, 1, 1, 7 }, { 2, 0, 1, 1, 3 }, { 2, 0, 1, -1, 3 },
    { 2, 0, -1, 1, 1 }, { 2, 0, -1, -1, 1 }, { 2, 0, -1, i, 3 }, { 2, 0, -1, -i, 3 },
})

local pointed = #sort_by(indicators)
print(("\nThe pointed categories themselves have %d tables of indicators."):format(pointed))
print "Misprint: a remark under order 16 gives 34."
assert(pointed == 41)
