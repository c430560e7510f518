-- Cohomology and centres of groups that are not solvable.
return function(bench)
    for i, name in ipairs { "A5", "S5", "SL(2,5)", "PSL(2,7)", "A6", "S6" } do
        local limit = i <= 4 and 1 / 30 or 1 / 3
        bench.measure("h3 " .. bench.quote(name), 3, limit, 1024)
        bench.measure("center " .. bench.twisted(name), 3, limit, 1024)
    end
end
