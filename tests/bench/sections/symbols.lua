-- F and R symbols, their check, and link invariants.
return function(bench)
    bench.within("symbols S3 --json", { seconds = 0.03 })
    bench.within("symbols D8 --json", { seconds = 0.3 })
    bench.within("symbols A4 --json", { seconds = 0.3 })
    bench.within("symbols S4 --json", { seconds = 5, mebibytes = 1024, runs = 3 })
    bench.within("link 55.1.2 borromean --json", { seconds = 5, runs = 3 })
    bench.report("symbols A4 --check", { runs = 3 })
    bench.report("symbols S4 --check")
    bench.report("symbols 'Rep(S5)' --json")
    bench.report("manifold S5 borromean 0 0 0", { runs = 3 })
end
