std = "lua54"
max_line_length = 100
exclude_files = { "build" }

-- Scripts that morita runs have these globals, and one for each name that src/command declares.
-- The modules in lua/ also serve a stock interpreter, and do not.
local names = { "morita", "E", "cyclotomic", "sqrt", "i" }
local declarations = io.popen([[grep -hE '^    [.](name|alias) = ' src/command/*.c]])
for name in declarations:read("*a"):gmatch('"([%w_]+)"') do
    names[#names + 1] = name
end
declarations:close()

stds.morita = { read_globals = names }
files["examples"] = { std = "lua54+morita" }
files["tests"] = { std = "lua54+morita" }
