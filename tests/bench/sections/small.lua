-- Single commands on every group of order 2 to 32.

--- Rows for the median and the slowest of many commands, and the names of those that miss.
local function spread(bench, name, commands, limit)
    local timed, slow = {}, {}
    for i, arguments in ipairs(commands) do
        timed[i] = { arguments = arguments, time = bench.seconds(arguments, 3) }
        if timed[i].time > limit * bench.gap_seconds(24) then
            slow[#slow + 1] = arguments
        end
    end
    table.sort(timed, function(a, b) return a.time < b.time end)
    local median, last = timed[(#timed + 1) // 2], timed[#timed]
    bench.row(name .. ", median", median.time, bench.mebibytes(median.arguments), limit)
    print(("  slowest: %s, %.3f s; over the target: %s")
        :format(last.arguments, last.time, #slow > 0 and table.concat(slow, "; ") or "none"))
end

return function(bench)
    bench.measure("--version", 20, 1 / 1500)
    local lists = { h3 = {}, center = {}, compare = {}, modular = {} }
    for order = 2, 32 do
        for _, G in ipairs(groups(order)) do
            local list = orbits(G)
            local last, other = list[#list].label, list[#list - 1].label
            table.insert(lists.h3, "h3 " .. G.label)
            table.insert(lists.center, "center " .. last)
            table.insert(lists.compare, "compare " .. last .. " " .. other)
        end
    end
    for _, name in ipairs { "h3", "center", "compare" } do
        spread(bench, name .. " on the groups of order 2 to 32", lists[name], 1 / 1500)
    end
    for _, X in ipairs(orbits "32.27") do
        table.insert(lists.modular, "modular " .. X.label)
    end
    spread(bench, "modular on each orbit of 32.27", lists.modular, 1 / 300)
end
