-- The commands group, groups and subgroups. The figures are GAP's.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"

local function column(records, key)
    local values = {}
    for i, record in ipairs(records) do
        values[i] = record[key]
    end
    return values
end

local eight = groups(8)
tap.equal(eight.count, 5, "order 8 has five groups")
tap.equal(column(eight, "label"), { "8.1", "8.2", "8.3", "8.4", "8.5" }, "their labels")
tap.equal(column(eight, "name"), { "C8", "C4 x C2", "D8", "Q8", "C2^3" }, "their names")
tap.equal(column(eight, "exponent"), { 8, 4, 4, 4, 2 }, "their exponents")
tap.equal(column(eight, "center_order"), { 8, 8, 2, 2, 8 }, "their centres")
tap.equal(column(eight, "automorphism_count"), { 4, 8, 8, 24, 168 }, "their automorphisms")
tap.equal(h3(eight[4]).invariants, { 8 }, "a listed group is a group")
tap.equal(groups(8, { h3 = true })[3].h3_invariants, { 2, 2, 4 }, "H^3 on request")
tap.fails(function() groups(256) end, "limit of 255", "an order past the catalogue")

local refused = run.shell "morita groups 250..300"
tap.ok(refused.status == 1 and refused.out == "", "a range is refused at once", refused.out)

local S4 = group("S4", { details = true })
local sizes = column(S4.classes, "size")
table.sort(sizes)
tap.equal(sizes, { 1, 3, 6, 6, 8 }, "the classes of S4")
tap.equal(group("<a,b | " .. table.concat(S4.relations, ",") .. ">").id, { 24, 12 },
    "the relations define the group")
tap.equal(group("(1,2),(2,3),(1,3)", { details = true }).relations, nil,
    "no relations for redundant generators")
tap.ok(run.shell("morita --json group C2^9 --details").out
    :find('"automorphism_count":699612310033197642547200,', 1, true), "|GL(9,2)| is exact")

local all = subgroups "S4"
tap.equal({ all.count, all.classes }, { 30, 11 }, "the subgroups of S4")
tap.equal(column(all, "order"), { 1, 2, 2, 3, 4, 4, 4, 6, 8, 12, 24 }, "by ascending order")
tap.equal(column(subgroups("S4", { normal = true }), "name"), { "1", "C2^2", "A4", "S4" },
    "the normal ones")
tap.equal(subgroups("S4", { abelian = true }).count, 21, "the abelian ones")
tap.equal(column(subgroups("S4", { abelian = true, normal = true }), "id"), { { 1, 1 }, { 4, 2 } },
    "the abelian normal ones")
tap.equal(subgroups("S6")[56].name, "S6", "a group outside the catalogue keeps its name")
