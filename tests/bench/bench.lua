-- Runs the benchmarks. Each file sections/NAME.lua is a section: it returns a function, which is
-- called with the helpers of rows.lua. Arguments pick sections by name; without any, all run.
local run = dofile "tests/support/run.lua"
local bench = dofile "tests/bench/rows.lua"

local sections, names = {}, {}
for name in bench.output_of("ls tests/bench/sections"):gmatch("([^\n]+)%.lua\n") do
    sections[name] = dofile("tests/bench/sections/" .. name .. ".lua")
    names[#names + 1] = name
end
for _, name in ipairs(arg) do
    assert(sections[name], ("no section %s; there are %s"):format(name, table.concat(names, ", ")))
end

io.stdout:setvbuf("line")
local processor = (run.read("/proc/cpuinfo") or ""):match("model name%s*: ([^\n]+)")
print(("%s with %d cores")
    :format(processor or "A processor", bench.output_of("getconf _NPROCESSORS_ONLN")))
for _, name in ipairs(#arg > 0 and arg or names) do
    print("\n" .. name)
    sections[name](bench)
end
print(("\n%d targets missed"):format(bench.missed))
