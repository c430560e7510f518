-- The ways of running the program, its lines, its errors and its exit statuses.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"
local folder <close> = run.folder()

local function title(command)
    return (command:sub(1, 100):gsub("\n", " "))
end

local function prints(command, out, status)
    local result = folder:shell(command)
    tap.ok(result.out == out and result.err == "" and result.status == (status or 0),
        title(command), ("status %d\n%s%s"):format(result.status, result.out, result.err))
end

local function fails(command, status, part, out)
    local result = folder:shell(command)
    tap.ok(result.status == status and result.err:find(part, 1, true) and result.out == (out or ""),
        title(command), ("status %d\n%s%s"):format(result.status, result.out, result.err))
end

local function lines(...)
    local command = "morita"
    for _, line in ipairs { ... } do
        command = command .. " -c " .. run.quote(line)
    end
    return command
end

local Q8 = "H^3(Q8, C^x) = Z/8\n"
prints("morita h3 Q8", Q8)
prints("morita --threads=2 --quiet h3 Q8", Q8)
prints("morita h3 --threads 2 Q8 --quiet", Q8)
prints("HOME=$PWD " .. lines("group[8,4] --output ~/name", "h3") .. " && test -s name", Q8)
prints("morita --version", "morita " .. morita.version .. "\n")
prints([[printf '\357\273\277# a comment\r\n\r\nh3 Q8;\r\nquit\nh3 C2' | morita]], Q8)
prints("morita --json classify 2..4 | cut -d, -f1", '{"order":2\n{"order":3\n{"order":4\n')
prints("morita h3 --help | sed -n 1p", "NAME\n")
tap.ok(not folder:shell("morita help").out:find(("[^\n]"):rep(81)), "help fits 80 columns")

folder:write("script.lua", "print(arg[0], #arg, h3(...).invariants[1])")
prints("morita script.lua Q8 --json 2>&1 | grep -c script.lua:1:", "1\n")
prints("morita script.lua Q8", "script.lua\t1\t8\n")
folder:write("tool", "#!/usr/bin/env morita\nos.exit(3)")
prints("morita ./tool", "", 3)

-- Commands and Lua
prints(lines("G = group Q8", "h3 G", 'h3 "Q8" -- why', "h3", 'h3 ("Q8")', "h3{8,4}"),
    Q8:rep(3) .. "Z/8\nZ/8\n")
prints(lines("r = orbits Q8", "X = category r.orbits[3]", "X", "n = 4", "g = groups n",
    "#g.groups"),
    "8.4.3\n2\n")
prints(lines("G = group C4", "a = G.a^2", "cocycle G[1] a a^3 a"), "i\n")
prints(lines("g = group (1,2,3), (1,2)", "h = group (C2 x C2) x C3", "g.order, h.order"), "6\t12\n")
prints(lines("c = compare Z4 x Z2 C2 x C4", "c.tensor_equivalent", 'center "Q8".rank'),
    "true\n22\n")
prints(lines("category 8.4.2", "k = cohomology 2", "r = restrict <a>", "k.degree, r.order") ..
    " | tail -1", "2\t4\n")
prints(lines("local n = 0\nfor i = 1, 3 do", "n = n +", "i end", "n", "group = 5", "(group)"),
    "6\n5\n")
prints(lines("save C2[1] 'a b.json'", "X = category a\\ b.json", "X") .. " | tail -1", "2.1.2\n")

-- A result that is reused is the one that a fresh run gives
local questions = { "center C4[1]", "center C4[1] --json", "center C4[2]", "center C4[1] --all",
    "center C4[1] --m 3", "center C4[1] --m 4", "classify 2..4", "classify 2..5", "classify 4",
    "classify 4 --invariants", "gtc D8 <a>", "gtc D8 <a^3>", "gtc D8 <b>", "cocycle C3[1] a a a",
    "cocycle C3[1] a a a^2", 'center("C4[1]", {format = "csv"})', 'center("C4[1]")' }
local fresh = ""
for _, question in ipairs(questions) do
    fresh = fresh .. folder:shell(lines(question)).out
end
prints(lines(table.concat(questions, "\n"), table.concat(questions, "\n")), fresh .. fresh)
prints(lines("x = save C2 twice", 'os.remove "twice"', "x = save C2 twice") .. " && test -s twice",
    "true\n")

-- Errors
fails("morita --jsn h3 Q8", 2, "did you mean --json?")
fails("morita --threads 0 h3 Q8", 2, "--threads takes")
fails("morita --format", 2, "needs a value")
fails("morita centr Q8", 2, "did you mean center?")
fails("morita h3", 2, "no current group")
fails("morita cohomology Q8", 2, "K is missing")
fails("morita link trefoil", 2, "X is missing, and there is no current")
fails("morita manifold 'L(2,1)'", 2, "X is missing, and there is no current")
fails("morita center Q8 --format tex", 2, "did you mean text?")
fails("morita h3 Q7", 1, "Q7")
fails("morita center 'D8[1]'", 1, "3 coordinates")
fails("morita classify 8..2", 1, "is empty")
fails("morita classify 99999999999999999999", 1, "limit")
fails("morita missing.lua", 1, "missing.lua")
fails(lines("group Q8 --output /dev/null", "cohomology D8"), 1, "K is missing")
fails(lines("X = categry 8.3.5"), 1, "did you mean category?")
fails(lines("orbit"), 1, "did you mean orbits?")
fails(lines("prnt(1)"), 1, "did you mean print?")
fails(lines("x = 1 +* 2"), 1, "at column 8\n  x = 1 +* 2\n         ^\n")
fails(lines("print('é', 1 2)"), 1, "at column 14")
fails(lines('group "Q8'), 1, "not closed, at column 7")
fails(lines("if x then", "y = 1 +* 2"), 1, "at column 8\n  y = 1")
fails(lines("if x then"), 1, "unfinished")
fails(lines("error{}"), 1, "table")
fails(lines("function f() return 1 + f() end", "f()"), 1, "stack overflow")
fails(lines(("("):rep(50000)), 1, "morita: ")
fails(lines("h3 " .. ("["):rep(50000)), 1, "morita: ")
fails(lines("center C2" .. ("[1]"):rep(20000)), 1, "morita: ")
fails([[printf 'h3 Q8\nh3 Q7\nh3 Q8\n' | morita]], 1, "morita: line 2: ", Q8)
fails([[printf 'h3 Q7\nh3 Q8\n' | morita -i]], 0, "error: ", Q8)
fails("morita </dev/zero", 1, "NUL")

-- Nothing is run or loaded unasked
folder:write("data.json", "print 'ran'")
folder:write("planted.lua", "print 'ran'")
fails("morita ./data.json", 2, "unknown command")
fails("morita group planted.lua", 1, "planted.lua")
fails("env -u LUA_PATH -u LUA_PATH_5_4 " .. lines("require 'planted'"), 1, "not found")
prints("LUA_PATH='./?.lua;;' " .. lines("x = require 'planted'"), "ran\n")

-- Output that cannot be written
fails("morita h3 Q8 >/dev/full", 1, "No space left")
fails(lines("print(1) os.exit(0)") .. " >/dev/full", 1, "cannot write to standard output")
fails("morita h3 Q8 --output missing/out", 1, "missing/out")
prints("trap '' PIPE; " .. lines("while true do print(1) end") .. " | head -1", "1\n")
folder:write("kept", "old")
fails("morita classify 2..1024 --output kept", 1, "limit")
fails("(ulimit -f 1; morita modular C2^3 --output kept)", 1, "kept")
prints("cat kept*", "old")

-- Outside the prompt, Ctrl-C ends the run by its signal
tap.equal(folder:shell("exec env --default-signal=INT " ..
    lines('io.popen("kill -INT $PPID"):close() while true do end',
        "print(1)")).status, 130, "Ctrl-C")

-- The module, in a stock interpreter. That cannot load a library that was built with sanitizers.
if not os.getenv("MORITA_SANITIZED") then
    folder:write("stock.lua", [[
        local m = require "morita"
        local X = m.cocycles.type3("C2^3", 1, 2, 3)
        print(m.center(X).rank, group, m.E(4)^2, (pcall(m.group, "Q7")))]])
    prints(("LUA_CPATH=%s/?.so ${LUA:-lua5.4} stock.lua"):format(run.quote(run.build)),
        "22\tnil\t-1\tfalse\n")
end

if not os.getenv("MORITA_SANITIZED") then -- the sanitizers need far more address space
    local huge = "x = cyclotomic(3, 2) ^ 9000000 t = {} for i = 1, 999 do t[i] = x + i end"
    for _, cap in ipairs { 90000, 110000, 130000 } do
        local result = run.shell(("ulimit -v %d; morita -c '%s'"):format(cap, huge))
        tap.ok(result.status == 1 and result.err:find("memory"),
            "a number that outgrows the memory is an error", result.err)
    end
end
