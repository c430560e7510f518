-- Orders 64 and 96 beside the first release, whose output must be the same.
return function(bench)
    local folder <close> = bench.folder()
    for _, order in ipairs { 64, 96 } do
        local function time(name, runs, program)
            return bench.seconds(("--threads 2 --json classify %d --output %s")
                :format(order, bench.quote(folder.path .. "/" .. name)), runs, program)
        end
        local theirs, ours = time("released", 3, bench.released()), time("current", 5)
        assert(assert(folder:read "current") == folder:read "released",
            "the releases differ at order " .. order)
        print(("classify %d: first release %.3f s, now %.3f s, the same output: %.1f times   "
            .. "target 3   %s"):format(order, theirs, ours, theirs / ours,
            bench.verdict(theirs >= 3 * ours)))
    end
end
