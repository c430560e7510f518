-- The rows of man/counts.csv that give invariants: all but 128 and 192, whose counts are checked by
-- large_orders.c.
local tap = dofile "tests/support/tap.lua"

local orders = 0
for line in io.lines "man/counts.csv" do
    local order, invariants = tonumber(line:match "^%d+"), line:find ",%d+$" ~= nil
    orders = orders + (order == orders + 1 and 1 or 0)
    if invariants then
        local r = classify(order, { invariants = true })
        tap.equal(("%d,%d,%d,%d,%d,%d"):format(order, r.groups, r.orbits, r.classes,
            r.center_indicator_tables, r.modular_data), line, "order " .. order)
    end
end
tap.equal(orders, 255, "a row for each order")
