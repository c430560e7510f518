-- Times morita beside the GAP baseline. B is the baseline's time for order 24 in this run.
-- Arguments pick sections: baseline classify small large threads growth (make bench ROWS="...").
-- A time is the median wall time of whole processes; memory is the peak resident set.
local run = dofile "tests/support/run.lua"

local function output_of(command)
    local result = run.shell(command)
    assert(result.status == 0, command .. "\n" .. result.err)
    return result.out, result.err
end

local function seconds(arguments, runs)
    local report = os.tmpname()
    output_of(("hyperfine -N --runs %d --export-json %s %s")
        :format(runs, report, run.quote("morita " .. arguments)))
    local median = tonumber(run.read(report):match('"median": ([^,]+)'))
    os.remove(report)
    return median
end

local function mebibytes(arguments)
    local _, err = output_of("/usr/bin/time -f %M morita " .. arguments .. " >/dev/null")
    return tonumber(err:match("(%d+)%s*$")) / 1024
end

local missed = 0

local function verdict(met)
    missed = missed + (met and 0 or 1)
    return met and "met" or "MISSED"
end

local baseline = {}

local function time_baseline(order)
    if not baseline[order] then
        local line = output_of("tests/bench/baseline " .. order):match("[^\n]+%s*$")
        local orbits, tables, time = line:match("orbits (%d+) tables (%d+) seconds ([%d.]+)")
        local ours = classify(order, { invariants = true })
        assert(ours.orbits == tonumber(orbits) and ours.center_indicator_tables == tonumber(tables),
            "morita disagrees with GAP: " .. line)
        baseline[order] = tonumber(time)
    end
    return baseline[order]
end

--- Prints one row. `limit` is in units of B.
local function row(name, time, memory, limit, memory_limit)
    local B = time_baseline(24)
    local share = time < B and ("B/%.0f"):format(B / time) or ("%.1f B"):format(time / B)
    local target = limit < 1 and ("B/%.0f"):format(1 / limit) or ("%.0f B"):format(limit)
    print(("%-46s %8.3f s %8s %5.0f MiB   target %-7s %s"):format(name, time, share, memory, target,
        verdict(time <= limit * B and memory <= (memory_limit or math.huge))))
end

local function measure(arguments, runs, limit, memory_limit)
    row(arguments, seconds(arguments, runs), mebibytes(arguments), limit, memory_limit)
end

--- Rows for the median and the slowest of many commands, and the names of those that miss.
local function spread(name, commands, limit)
    local timed, slow = {}, {}
    for i, arguments in ipairs(commands) do
        timed[i] = { arguments = arguments, time = seconds(arguments, 3) }
        if timed[i].time > limit * time_baseline(24) then
            slow[#slow + 1] = arguments
        end
    end
    table.sort(timed, function(a, b) return a.time < b.time end)
    local median, last = timed[(#timed + 1) // 2], timed[#timed]
    row(name .. ", median", median.time, mebibytes(median.arguments), limit)
    print(("  slowest: %s, %.3f s; over the target: %s")
        :format(last.arguments, last.time, #slow > 0 and table.concat(slow, "; ") or "none"))
end

--- The class with every coordinate 1.
local function twisted(name)
    return ("'%s[%s]'"):format(name, ("1"):rep(#h3(name).invariants, ","))
end

local sections = {}

function sections.baseline()
    local theirs, ours = 0, 0
    for _, order in ipairs { 16, 24, 27 } do
        local time = seconds(("classify %d --invariants"):format(order), 5)
        print(("order %d with invariants: GAP %.1f s, morita %.3f s")
            :format(order, time_baseline(order), time))
        theirs, ours = theirs + time_baseline(order), ours + time
    end
    print(("together: %.0f times faster than GAP   target 100   %s")
        :format(theirs / ours, verdict(theirs >= 100 * ours)))
end

function sections.classify()
    measure("classify 2..31", 9, 1 / 100)
    measure("classify 32", 5, 1 / 10, 200)
    measure("classify 2..63", 3, 1 / 3)
    measure("classify 2..63 --invariants", 1, 2)
    measure("classify 64", 1, 20, 2048)
end

function sections.small()
    measure("--version", 20, 1 / 1500)
    local lists = { h3 = {}, center = {}, compare = {}, modular = {} }
    for order = 2, 32 do
        for _, G in ipairs(groups(order)) do
            local list = orbits(G)
            local last, other = list[#list].label, list[#list - 1].label
            table.insert(lists.h3, "h3 " .. G.label)
            table.insert(lists.center, "center " .. last)
            table.insert(lists.compare, "compare " .. last .. " " .. other)
        end
    end
    for _, name in ipairs { "h3", "center", "compare" } do
        spread(name .. " on the groups of order 2 to 32", lists[name], 1 / 1500)
    end
    for _, X in ipairs(orbits "32.27") do
        table.insert(lists.modular, "modular " .. X.label)
    end
    spread("modular on each orbit of 32.27", lists.modular, 1 / 300)
end

function sections.large()
    for i, name in ipairs { "A5", "S5", "SL(2,5)", "PSL(2,7)", "A6", "S6" } do
        local limit = i <= 4 and 1 / 30 or 1 / 3
        measure("h3 " .. run.quote(name), 3, limit, 1024)
        measure("center " .. twisted(name), 3, limit, 1024)
    end
end

--- The two take turns, so that a change in the machine's speed hits both.
function sections.threads()
    local times = { {}, {} }
    for turn = 1, 41 do
        for threads, list in ipairs(times) do
            list[turn] = seconds(("--threads %d classify 48"):format(threads), 1)
        end
    end
    table.sort(times[1])
    table.sort(times[2])
    local one, two = times[1][21], times[2][21]
    print(("classify 48: %.3f s on one thread, %.3f s on two: %.2f times   target 1.8   %s")
        :format(one, two, one / two, verdict(one >= 1.8 * two)))
end

function sections.growth()
    for _, order in ipairs { 32, 64, 128, 256, 512 } do
        local D = "D" .. order
        local line = ("%-5s"):format(D)
        for _, arguments in ipairs { "h3 " .. D, "center " .. twisted(D), "gtc " .. D .. " '<a>'",
            "compare " .. twisted(D) .. " " .. twisted(D):gsub("1]", "3]") } do
            line = line .. ("   %s %.3f s %3.0f MiB")
                :format(arguments:match("%w+"), seconds(arguments, 3), mebibytes(arguments))
        end
        print(line)
    end
end

io.stdout:setvbuf("line")
print((output_of("grep -m1 'model name' /proc/cpuinfo | cut -d: -f2; echo with $(nproc) cores")
    :gsub("%s+", " "):sub(2)))
local all = { "baseline", "classify", "small", "large", "threads", "growth" }
for _, name in ipairs(#arg > 0 and arg or all) do
    assert(sections[name], "no section " .. name)()
end
print(("%d targets missed"):format(missed))
