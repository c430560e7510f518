-- Three orders with their invariants, beside the GAP baseline.
return function(bench)
    local theirs, ours = 0, 0
    for _, order in ipairs { 16, 24, 27 } do
        local time = bench.seconds(("classify %d --invariants"):format(order), 5)
        print(("order %d with invariants: GAP %.1f s, morita %.3f s")
            :format(order, bench.gap_seconds(order), time))
        theirs, ours = theirs + bench.gap_seconds(order), ours + time
    end
    print(("together: %.0f times faster than GAP   target 100   %s")
        :format(theirs / ours, bench.verdict(theirs >= 100 * ours)))
end
