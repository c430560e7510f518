-- How time and memory grow with the order, on dihedral groups.
return function(bench)
    for _, order in ipairs { 32, 64, 128, 256, 512 } do
        local D = "D" .. order
        local X = bench.twisted(D)
        local line = ("%-5s"):format(D)
        for _, arguments in ipairs { "h3 " .. D, "center " .. X, "gtc " .. D .. " '<a>'",
            "compare " .. X .. " " .. X:gsub("1]", "3]") } do
            line = line .. ("   %s %.3f s %3.0f MiB"):format(arguments:match("%w+"),
                bench.seconds(arguments, 3), (bench.mebibytes(arguments)))
        end
        print(line)
    end
end
