-- Every command, option and Lua function has an entry in the manual, and each page agrees with the
-- command table.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"

local function section(text, heading)
    local body = ("\n" .. text):match("\n" .. heading .. "\n(.-)\n%u") or ""
    return (body:gsub("%s+", " "):match("^ ?(.-) ?$"))
end

local function has_item(source, option)
    return source:gsub("\\%-", "-"):find("\n%.It [^\n]*Fl %-" .. option:gsub("%p", "%%%0") .. "%s")
end

local main, is_command = run.read("man/morita.1"), {}
tap.ok(dofile("tests/manual/overview.lua").renew(main) == main,
    "morita(1) lists the commands of the table", "run `make index`")
for _, command in ipairs(help().commands) do
    local name, source = command.name, run.read(("man/morita-%s.1"):format(command.name))
    is_command[name], is_command[command.alias or name] = true, true
    tap.ok(source, name .. " has a page")
    tap.ok(main:find(("Xr morita-%s 1"):format(name), 1, true), "morita(1) refers to " .. name)
    if source then
        local text = help(name).text
        local synopsis = section(text, "SYNOPSIS") .. " morita "
        tap.ok(synopsis:find(("morita %s morita "):format(command.usage), 1, true) == 1,
            "the synopsis of " .. name, ("%s\nis not\n%s"):format(synopsis, command.usage))
        tap.equal(section(text, "NAME"):match(" %-%-? (.*)"), command.summary, name .. ": summary")
        tap.ok(section(text, "EXAMPLES"):find("morita"), name .. " has an example")
        for option in command.usage:gmatch("%[%-%-([%w-]+)") do
            tap.ok(has_item(source, option), ("%s --%s has an entry"):format(name, option))
        end
    end
end

for option in run.shell("morita --help").out:gmatch("%-%-([%w-]+)") do
    tap.ok(has_item(main, option), ("morita --%s has an entry"):format(option))
end

local api = ""
for page in run.shell("cd man && ls morita*.3").out:gmatch("[^\n]+") do
    api = api .. help(page).text
end

local function check_entry(name)
    tap.ok(api:find("%f[%w_]" .. name:gsub("%p", "%%%0") .. "%f[^%w_]"), name .. " has an entry")
end

for name in pairs(morita) do
    if not is_command[name] then
        check_entry("morita." .. name)
    end
end

for name in pairs(package.preload) do
    local module, short = require(name), name:match("^morita%.(.*)")
    for key in pairs(type(module) == "table" and module or {}) do
        check_entry(short .. "." .. key)
    end
    check_entry(name)
end

local letters = { ["general cohomology"] = "K", ["general class"] = "c",
    group = "G", element = "x", subgroup = "H", homomorphism = "f",
    cohomology = "K", class = "c", category = "X", cyclotomic = "z" }
for kind, members in pairs(getmetatable(E(4)).members) do
    for name, member in pairs(members) do
        if member ~= rawget(morita, name) then
            check_entry(letters[kind] .. (type(member) == "function" and ":" or ".") .. name)
        end
    end
end
