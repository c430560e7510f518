-- The classification of whole orders, up to 64.
return function(bench)
    bench.measure("classify 2..31", 9, 1 / 100)
    bench.measure("classify 32", 5, 1 / 10, 200)
    bench.measure("classify 2..63", 3, 1 / 3)
    bench.measure("classify 2..63 --invariants", 1, 2)
    bench.measure("classify 64", 1, 20, 2048)
end
