-- Past the paper (Mignard and Schauenburg, arXiv:1708.06538, section 4.3): order 32, where the
-- paper has only bounds, and 20 pairs of categories on one group that its methods cannot decide.
local tables = morita.tables

local result = classify(32)

-- The rows of a centre or a pointed category, with nu_m for the m that divide the exponent.
local function signature(invariants)
    return tables.signature(tables.map(invariants.rows, function(row)
        local values = { row.count, row.twist }
        for m = 1, invariants.exponent do
            values[#values + 1] = row.indicators[m]
        end
        return values
    end))
end
local by_table = tables.partition(result.members, function(class)
    return signature(center(class[1]))
end)
print(("%d categories have %d tables of twists and indicators, and %d Morita classes.")
    :format(result.orbits, #by_table, result.classes))
print "Misprint: the paper counts 2315 tables."
assert(result.orbits == 4081 and #by_table == 2316 and result.classes == 2318)

print "\nSo twists and indicators first fail here. These classes share them, but differ in S:"
for _, classes in ipairs(tables.filter(by_table, function(classes) return #classes > 1 end)) do
    print(tables.text(classes[1]) .. " and " .. tables.text(classes[2]))
    assert(#classes == 2 and compare(classes[1][1], classes[2][1]).reason:find("modular data"))
end

print "\nThe tables that belong to just two categories, on one group and with equal indicators:"
local rows, equivalent = {}, 0
for _, classes in ipairs(by_table) do
    local members = {}
    for _, class in ipairs(classes) do
        table.move(class, 1, #class, #members + 1, members)
    end
    local X, Y = category(members[1]), category(members[#members])
    if #members == 2 and X.id[2] == Y.id[2] and
        signature(indicators(X)) == signature(indicators(Y)) then
        local answer = compare(X, Y)
        rows[#rows + 1] = { X, Y, X.group.name, answer.reason }
        equivalent = equivalent + (answer.morita_equivalent and 1 or 0)
    end
end
print(tables.format(rows))
print(("\nOf these %d pairs, %d are Morita equivalent."):format(#rows, equivalent))
assert(#rows == 20 and equivalent == 19)
