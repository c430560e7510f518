-- The two orders with millions of categories, with all their classes written out.
return function(bench)
    bench.within("--json classify 192", { seconds = 600 })
    bench.within("--json classify 128", { seconds = 3600, mebibytes = 12 * 1024 })
end
