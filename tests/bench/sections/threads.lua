-- One thread beside two. They take turns, so that a change in the machine's speed hits both.
local function compare_threads(bench, order, turns)
    local times = { {}, {} }
    for turn = 1, turns do
        for threads, list in ipairs(times) do
            list[turn] = bench.seconds(("--threads %d classify %d"):format(threads, order), 1)
        end
    end
    table.sort(times[1])
    table.sort(times[2])
    local one, two = times[1][turns // 2 + 1], times[2][turns // 2 + 1]
    print(("classify %d: %.3f s on one thread, %.3f s on two: %.2f times   target 1.8   %s")
        :format(order, one, two, one / two, bench.verdict(one >= 1.8 * two)))
end

return function(bench)
    compare_threads(bench, 48, 41)
    compare_threads(bench, 64, 11)
end
