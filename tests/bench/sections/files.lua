-- Reading large files: exact values, and F symbols in floating point.

return function(bench)
    local folder <close> = bench.folder()
    local path = bench.quote(folder.path)
    bench.output_of(("cd %s && morita save 'C128[1]' saved.json"):format(path)
        .. " && morita symbols 'C64[1]@1' --export . --layout anyonwiki")
    bench.report(("category %s/saved.json"):format(path),
        { runs = 3, name = "category of a file of order 128" })
    bench.report(("category %s/F.tsv"):format(path),
        { runs = 3, name = "category of the F symbols of order 64, in floating point" })
end
