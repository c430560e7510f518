-- One thread beside two. They take turns, so that a change in the machine's speed hits both.
return function(bench)
    local times = { {}, {} }
    for turn = 1, 41 do
        for threads, list in ipairs(times) do
            list[turn] = bench.seconds(("--threads %d classify 48"):format(threads), 1)
        end
    end
    table.sort(times[1])
    table.sort(times[2])
    local one, two = times[1][21], times[2][21]
    print(("classify 48: %.3f s on one thread, %.3f s on two: %.2f times   target 1.8   %s")
        :format(one, two, one / two, bench.verdict(one >= 1.8 * two)))
end
