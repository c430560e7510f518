-- Mignard and Schauenburg, arXiv:1708.06538, section 4.3: there are 1126 Morita classes of orders 2
-- to 31, and the twists and indicators of the centre tell them all apart.
local tables = morita.tables

-- Groups, categories and Morita classes. Each odd prime has 1, 3 and 3.
local paper = {
    [2] = { 1, 2, 2 }, [4] = { 2, 8, 7 }, [6] = { 2, 12, 12 }, [8] = { 5, 47, 38 },
    [9] = { 2, 10, 9 }, [10] = { 2, 12, 12 }, [12] = { 5, 60, 54 }, [14] = { 2, 12, 12 },
    [15] = { 1, 9, 9 }, [16] = { 14, 328, 230 }, [18] = { 5, 58, 54 }, [20] = { 5, 58, 52 },
    [21] = { 2, 12, 12 }, [22] = { 2, 12, 12 }, [24] = { 15, 474, 393 }, [25] = { 2, 10, 9 },
    [26] = { 2, 12, 12 }, [27] = { 5, 61, 47 }, [28] = { 4, 54, 48 }, [30] = { 4, 72, 72 },
}

--- Whether the corollary of section 4.1, for central subgroups, joins all members of a class.
local function joined_by_corollary(class)
    local parent = {}
    local function root(X) return parent[X] and root(parent[X]) or X end
    for _, X in ipairs(class) do
        for _, row in ipairs(inflations(X)) do
            if row.central and root(X) ~= root(row.dual) then
                parent[root(X)] = root(row.dual)
            end
        end
    end
    return #tables.partition(class, root) == 1
end

local rows, total, hard = {}, 0, {}
for order = 2, 31 do
    local result = classify(order, { invariants = true })
    local counts = { result.groups, result.orbits, result.classes }
    assert(tables.text(counts) == tables.text(paper[order] or { 1, 3, 3 }))
    assert(result.center_indicator_tables == result.classes)
    rows[#rows + 1] = { order, table.unpack(counts) }
    total = total + result.classes
    for _, class in ipairs(result.members) do
        if #class > 1 and not joined_by_corollary(class) then
            hard[#hard + 1] = { order }
        end
    end
end
print(tables.format(rows, { "order", "groups", "categories", "classes" }))
print "Misprint: the paper counts 2 groups of order 15."
print(("\nThere are %d classes, and each has its own twists and indicators."):format(total))
assert(total == 1126)

print "\nThe classes that need more than the corollary for central subgroups:"
print(tables.format(tables.tally(hard), { "order", "classes" }))
assert(tables.same(tables.tally(hard), { { 16, 4 }, { 18, 2 } }))
print "\nThe section's open questions are answered by order-32.lua and modular-data-fail.lua."
