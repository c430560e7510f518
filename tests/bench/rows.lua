-- The helpers that each benchmark section receives: they time commands and print rows.
--
-- `arguments` is a command line of morita, quoted for the shell. A time is the median wall time of
-- whole processes; memory is the peak resident set. A target has one of two scales, so that it
-- means the same on any machine:
--   * units of B, the time of the GAP baseline for order 24 in this run;
--   * seconds on two cores where the first release takes 7 s for `classify 64`.
local run = dofile "tests/support/run.lua"

local bench = { quote = run.quote, folder = run.folder, missed = 0 }

local RELEASED_SECONDS = 7

--- Standard output and standard error of a shell command that must succeed.
function bench.output_of(command)
    local result = run.shell(command)
    assert(result.status == 0, command .. "\n" .. result.err)
    return result.out, result.err
end

--- The program of the first release, quoted.
function bench.released()
    return run.quote(assert(os.getenv("MORITA_RELEASED"), "MORITA_RELEASED is not set"))
end

--- The time of a command. `program` is morita unless given.
function bench.seconds(arguments, runs, program)
    local report = os.tmpname()
    bench.output_of(("hyperfine -N --runs %d --export-json %s %s")
        :format(runs, report, run.quote((program or "morita") .. " " .. arguments)))
    local median = tonumber(run.read(report):match('"median": ([^,]+)'))
    os.remove(report)
    return median
end

--- The memory of a command, and the time of that one run.
function bench.mebibytes(arguments)
    local _, err = bench.output_of("/usr/bin/time -f '%M %e' morita " .. arguments .. " >/dev/null")
    local kibibytes, time = err:match("(%d+) ([%d.]+)%s*$")
    return tonumber(kibibytes) / 1024, tonumber(time)
end

--- Time and memory. A long command that is asked for once does run only once.
local function cost(arguments, runs)
    local memory, time = bench.mebibytes(arguments)
    return (runs > 1 or time < 1) and bench.seconds(arguments, runs) or time, memory
end

--- Counts a missed target, and gives the word to print.
function bench.verdict(met)
    bench.missed = bench.missed + (met and 0 or 1)
    return met and "met" or "MISSED"
end

local gap_times = {}

--- The time of the GAP baseline for an order, whose counts must agree with morita's.
function bench.gap_seconds(order)
    if not gap_times[order] then
        local line = bench.output_of("tests/bench/baseline " .. order):match("[^\n]+%s*$")
        local orbits, tables, time = line:match("orbits (%d+) tables (%d+) seconds ([%d.]+)")
        local ours = classify(order, { invariants = true })
        assert(ours.orbits == tonumber(orbits) and ours.center_indicator_tables == tonumber(tables),
            "morita disagrees with GAP: " .. line)
        gap_times[order] = tonumber(time)
    end
    return gap_times[order]
end

--- Prints a row whose `limit` is in units of B.
function bench.row(name, time, memory, limit, memory_limit)
    local B = bench.gap_seconds(24)
    local share = time < B and ("B/%.0f"):format(B / time) or ("%.1f B"):format(time / B)
    local target = limit < 1 and ("B/%.0f"):format(1 / limit) or ("%.0f B"):format(limit)
    print(("%-46s %8.3f s %8s %5.0f MiB   target %-7s %s"):format(name, time, share, memory, target,
        bench.verdict(time <= limit * B and memory <= (memory_limit or math.huge))))
end

--- Times a command against a limit in units of B.
function bench.measure(arguments, runs, limit, memory_limit)
    local time, memory = cost(arguments, runs)
    bench.row(arguments, time, memory, limit, memory_limit)
end

local released_time

--- The time of the first release for `classify 64` on two threads.
function bench.released_seconds()
    released_time = released_time or bench.seconds("--threads 2 classify 64", 3, bench.released())
    return released_time
end

--- Times a command on two threads against `limits.seconds`, which is scaled to this machine, and
--- `limits.mebibytes` if given. `limits.runs` is 1 unless given; `limits.name` replaces the
--- arguments in the row.
function bench.within(arguments, limits)
    local time, memory = cost("--threads 2 " .. arguments, limits.runs or 1)
    local allowed = limits.seconds * bench.released_seconds() / RELEASED_SECONDS
    print(("%-46s %8.3f s %14.0f MiB   target %g s (here %.2f s)%s %s"):format(
        limits.name or arguments, time, memory, limits.seconds, allowed,
        limits.mebibytes and (", %g MiB"):format(limits.mebibytes) or "",
        bench.verdict(time <= allowed and memory <= (limits.mebibytes or math.huge))))
end

--- Times a command that has no target. `options` may hold `runs` and `name`, as for `within`.
function bench.report(arguments, options)
    options = options or {}
    local time, memory = cost(arguments, options.runs or 1)
    print(("%-46s %8.3f s %14.0f MiB"):format(options.name or arguments, time, memory))
end

--- The category on the named group with every coordinate 1, quoted.
function bench.twisted(name)
    return ("'%s[%s]'"):format(name, ("1"):rep(#h3(name).invariants, ","))
end

return bench
