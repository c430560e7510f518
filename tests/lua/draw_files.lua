-- The file that draw writes holds what its ending says, or is not written at all.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"

local folder <close> = run.folder()
local starts = { svg = "<svg", png = "^\137PNG", pdf = "^%%PDF", eps = "^%%!PS", dot = "^graph " }
local tools = { ["modules S3"] = "graphviz", ["modular C3"] = "librsvg" }

for what, package in pairs(tools) do
    for ending, start in pairs(starts) do
        local name = what:match("%a+") .. "." .. ending
        local line = ("morita draw %s --output %s"):format(what, name)
        local native = ending == (package == "graphviz" and "dot" or "svg")
        local bare = folder:shell(("PATH=%s %s"):format(run.quote(run.build), line))
        if ending == "dot" and not native then
            tap.ok(bare.err:find("can be written as .svg", 1, true) and not folder:read(name),
                "a heat map is no graph", bare.err)
        else
            tap.ok(native == (bare.status == 0) and native == (folder:read(name) ~= nil)
                and (native or bare.err:find(package)), name .. " without other programs", bare.err)
            local result = folder:shell(line)
            tap.ok(result.status == 0 and folder:read(name):find(start)
                or not os.getenv("CI") and result.err:find(package), name, result.err)
        end
    end
end

for _, line in ipairs { "draw modules S3 --output x.jpg", "draw modules S3 --output x.tex",
    "draw modular C2 --json --output x.svg", "center S3 --output x.pdf",
    "center S3 --output x.xlsx" } do
    local result = folder:shell("morita " .. line)
    tap.ok(result.status == 1 and not folder:read(line:match("%S+$")), line, result.err)
end
folder:shell("morita --json -c 'draw modular C2 --output y.svg' -c 'draw modular C2 --output y'")
tap.ok(folder:read("y.svg"):find("^<svg") and folder:read("y"):find('^{"language"'),
    "the ending outranks the format of the session")
