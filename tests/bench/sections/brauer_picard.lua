-- Brauer-Picard groups, and the lists of fusion categories and Hopf algebras.

return function(bench)
    -- C2^5 is the slowest category of an order up to 32.
    bench.within("brpic C2^5", { seconds = 0.5, runs = 5 })
    bench.within("brpic 32.43.2", { seconds = 0.5, runs = 5 })
    bench.within("hopf 2..31", { seconds = 2, runs = 3 })
    bench.within("hopf 32", { seconds = 30, runs = 3 })
    bench.within("hopf 2..63", { seconds = 300, mebibytes = 2048 })
    bench.report("brpic C2^6")
    bench.report("categories 32", { runs = 3 })
    bench.report("compare 'Rep(32.49)' 'Rep(32.50)'", { runs = 5 })
    bench.report("fusion 'Rep(S5)'", { runs = 5 })

    local folder <close> = bench.folder()
    bench.within("hopf 64 --out " .. bench.quote(folder.path),
        { seconds = 3600, name = "hopf 64 --out DIR" })
end
