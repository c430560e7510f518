std = "lua54"
max_line_length = 100
exclude_files = { "build" }

-- Scripts that morita runs have these globals. The modules in lua/ also serve a stock interpreter,
-- and do not.
stds.morita = {
    read_globals = {
        "morita", "E", "cyclotomic",
        "category", "center", "centre", "characters", "classify", "cocycle", "cohomology",
        "compare", "draw", "exit", "fusion", "group", "groups", "gtc", "h3", "help", "indicators",
        "inflate", "inflations", "modular", "modules", "orbits", "pullback", "quit", "restrict",
        "save", "subgroups", "trivialise", "trivialize", "verify",
    },
}
files["examples"] = { std = "lua54+morita" }
files["tests"] = { std = "lua54+morita" }
