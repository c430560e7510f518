-- The commands classify, orbits and compare against the paper and independent recomputations.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"
local figures = dofile "tests/data/figures.lua"

local found = { orbits = {}, classes = {}, center_indicator_tables = {}, modular_data = {} }
local total = 0
local results = classify("2..31", { invariants = true })
for i, result in ipairs(results) do
    for key, list in pairs(found) do
        list[i] = result[key]
    end
    total = total + #result.members
end
tap.equal(found.orbits, figures.orbits, "the categories of orders 2 to 31")
tap.equal(found.classes, figures.classes, "their Morita classes")
tap.equal(total, figures.total, "1126 classes in all")
tap.equal(found.center_indicator_tables, figures.classes, "twists and indicators separate them")
tap.equal(found.modular_data, figures.classes, "so do the modular data")
tap.equal(results[7].pointed_indicator_tables, 41, "pointed tables of order 8")
tap.equal(results[14].groups, 1, "one group of order 15")

for order, expected in pairs(figures.orbits_per_group) do
    local counts, sizes, pairs_count = {}, {}, 0
    for i, G in ipairs(groups(order)) do
        counts[i] = #orbits(G)
        for _, orbit in ipairs(orbits(G)) do
            pairs_count = pairs_count + orbit.size
        end
    end
    for _, members in ipairs(results[order - 1].members) do
        sizes[#members] = (sizes[#members] or 0) + 1
    end
    tap.equal(counts, expected, "orbits of each group of order " .. order)
    tap.equal(sizes, figures.class_sizes[order], "sizes of the classes of order " .. order)
    if order == 16 then
        tap.equal(pairs_count, figures.pairs_of_order_16, "all classes of order 16")
    end
end
tap.equal(h3("C4xC4").invariants, { 4, 4, 4 }, "H^3(C4 x C4), which the paper misprints")
tap.equal(h3("Q16").invariants, { 16 }, "H^3(Q16), likewise")

local r = classify(32, { invariants = true })
tap.equal({ r.orbits, r.center_indicator_tables }, { 4081, 2316 }, "order 32")
r = classify(36)
tap.equal({ r.orbits, r.classes }, { 350, 303 }, "order 36")
r = classify(55, { invariants = true })
tap.equal({ r.orbits, r.classes, r.modular_data }, { 14, 14, 12 }, "order 55")
local twins = compare(r.same_modular_data[1][1], r.same_modular_data[1][2])
tap.ok(not twins.morita_equivalent and twins.invariant == nil and twins.reason:find("exhaustive"),
    "compare decides where the modular data agree")

local partners = {}
for _, G in ipairs(groups(8)) do
    for _, X in ipairs(orbits(G)) do
        local result = compare("Q8", X)
        if result.morita_equivalent and not result.tensor_equivalent then
            partners[#partners + 1] = G.name
        end
    end
end
tap.equal(partners, { "D8", "C2^3" }, "Q8 is equivalent to one category on D8 and one on C2^3")

for _, case in ipairs { { "C2", "C3", "order" }, { "C8", "D8", "rank" }, { "Q8", "D8", "twists" },
    { "32.8.6", "32.8.12", "modular data" } } do
    tap.equal(compare(case[1], case[2]).invariant, case[3], case[3] .. " separates")
end

for command, cause in pairs { ["classify 1024"] = "limit", ["classify 8..256"] = "255",
    ["classify 100..130 --invariants"] = "order 128",
    ["orbits C2^8"] = "limit", ["classify 8 --shard 1/2"] = "needs --out",
    ["classify 8 --merge a --out b"] = "only reads", ["classify 8 --out a --shard 0/2"] = "I/K" } do
    local result = run.shell("morita " .. command)
    tap.ok(result.status ~= 0 and result.out == "" and result.err:find(cause, 1, true),
        command .. " is refused before any output", result.err)
end

-- The warning is the first line; the run is ended as soon as it has come.
local here <close> = run.folder()
local warning = here:shell([[
morita --threads 2 classify 128 2>err & job=$!
while [ ! -s err ] && kill -0 $job; do sleep 0.02; done
kill $job; wait $job; head -n 1 err]]).out
tap.ok(warning:find("order 128 takes about %d+ minutes on 2 threads.*%-%-out DIR"),
    "a long run first says how long it takes, and how to save it", warning)

local rows = run.read "man/counts.csv"
for _, result in ipairs(results) do
    local row = ("\n%d,%d,%d,%d,%d,%d\n"):format(result.order, result.groups, result.orbits,
        result.classes, result.center_indicator_tables, result.modular_data)
    rows = rows:gsub(row, "\n")
end
tap.equal(rows:match "\n1,1,1,1,1,1\n(%d+),", "32", "the installed table has these rows")
