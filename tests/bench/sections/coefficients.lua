-- Cohomology with coefficients for the groups of order 2 to 32, in degrees 1 to 4, beside HAP; and
-- the maps and extensions. HAP needs about ten minutes; MORITA_HAP_SECONDS gives its time from an
-- earlier run on the same machine instead.
local SWEEP = "tests/bench/coefficients.lua"

local function sorted_lines(text)
    local lines = {}
    for line in text:gmatch("[^\n]+") do
        lines[#lines + 1] = line:find("^%d") and line or nil
    end
    table.sort(lines)
    return table.concat(lines, "\n")
end

local function time_hap(bench)
    local known = os.getenv("MORITA_HAP_SECONDS")
    if known then
        return assert(tonumber(known)), (bench.output_of("cat tests/data/coefficients.txt"))
    end
    local out, err = bench.output_of(
        "/usr/bin/time -f %e gap -q -b tests/data/coefficients.g </dev/null")
    return tonumber(err:match("([%d.]+)%s*$")), out
end

--- The slowest command over all groups. Z/4 in degree 4 needs the most: two Smith forms and five
--- degrees of the resolution. It is timed without an action, and with one if there is any.
local function slowest_command(bench)
    local slowest, longest = nil, 0
    for order = 2, 32 do
        for _, G in ipairs(groups(order)) do
            local commands = { ("cohomology %s 4 --coefficients Z/4"):format(G.label) }
            for _, U in ipairs(subgroups(G.label)) do
                if 2 * U.order == order then
                    commands[2] = commands[1] .. " --unitary " .. bench.quote(tostring(U))
                end
            end
            for _, arguments in ipairs(commands) do
                local time = bench.seconds(arguments, 3)
                if time > longest then
                    slowest, longest = arguments, time
                end
            end
        end
    end
    return slowest
end

return function(bench)
    bench.within(slowest_command(bench), { seconds = 0.05, runs = 9 })
    bench.report(SWEEP .. " 32.51", { runs = 5, name = "C2^5, all 32 actions, degrees 1 to 4" })
    local theirs, expected = time_hap(bench)
    assert(sorted_lines(bench.output_of("morita " .. SWEEP)) == sorted_lines(expected),
        "morita disagrees with HAP")
    local ours = bench.seconds("--threads 1 " .. SWEEP, 5)
    print(("orders 2 to 32: HAP %.0f s, morita %.2f s: %.0f times faster   target 50   %s")
        :format(theirs, ours, theirs / ours, bench.verdict(theirs >= 50 * ours)))
    for _, arguments in ipairs {
        "homology S6 4",
        "cohomology C2^4 12 --coefficients Z/4",
        "class C2^5 1 '[1,1,1,1,1]' --coefficients Z/2",
        "convert 'S6[1,1,1]' Z/2 --degree 4 --coefficients Z",
        "bockstein 'S6[1,1,1]' Z/2",
        "cup 'S6[1,1]' 'S6[1,0]' --degree 2 --coefficients Z/2",
        "extension 'A6[1]' --coefficients Z/3",
        "extensions 8.5.10",
        "extensions 16.14.23",
    } do
        bench.report(arguments)
    end
end
