-- The search by properties, and recognition from modular data and from fusion rules.

return function(bench)
    bench.within("find 1..63 'rank == 22'", { seconds = 1, runs = 3 })
    bench.report("find 1..63 'rank < 30 and modules == 1'")
    bench.report("find 1..31 'brpic > 100 and hopf > 0'")

    local folder <close> = bench.folder()
    local function identifying(label, writer)
        local path = folder.path .. "/" .. label .. ".csv"
        writer(label, { output = path })
        return "identify " .. bench.quote(path)
    end
    -- The orders with the most categories, a shared (S,T), and a pointed centre of rank 1024.
    for _, label in ipairs { "32.49.30", "32.51.9", "32.51.1", "48.14.9", "55.1.2", "63.3.2" } do
        bench.within(identifying(label, modular),
            { seconds = 1, runs = 3, name = "identify the modular data of " .. label })
    end
    -- For a pointed centre of a large order, the time goes into reading millions of entries.
    for _, label in ipairs { "48.52.5", "63.4.7" } do
        bench.within(identifying(label, modular),
            { seconds = 1, name = "identify the modular data of " .. label })
    end
    bench.report(identifying("Rep(32.49)", fusion), { name = "identify the rules of Rep(32.49)" })
end
