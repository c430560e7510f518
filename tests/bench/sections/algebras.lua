-- Condensable algebras: single lists with their order, a whole order, counts and condensation.

return function(bench)
    bench.within("algebras 32.43 --covers", { seconds = 0.2, runs = 10 })
    bench.within("algebras 'GL(2,3)' --covers", { seconds = 0.2, runs = 10 })

    local folder <close> = bench.folder()
    folder:write("order-24.lua", [[
        local classes = classify(24).members
        assert(#classes == 393)
        for _, class in ipairs(classes) do
            assert(#algebras(class[1]) > 0)
        end
    ]])
    bench.within(bench.quote(folder.path .. "/order-24.lua"),
        { seconds = 2, runs = 3, name = "algebras on each class of order 24" })

    bench.within("algebras C2^5 --counts", { seconds = 5, mebibytes = 1024, runs = 3 })
    bench.report("algebras C2^6 --counts")
    bench.report("algebras C2^5 --brief")
    bench.report("condense 32.43 100", { runs = 10 })
    bench.report("draw algebras 32.43", { runs = 10 })
end
