-- What a failing check prints.
local tap = dofile "tests/support/tap.lua"

local function report(got, expected)
    local lines = {}
    local function capture(line)
        lines[#lines + 1] = line
    end
    local capturing = setmetatable({ print = capture }, { __index = _G })
    assert(loadfile("tests/support/tap.lua", "t", capturing))().equal(got, expected, "name")
    return table.concat(lines, "\n")
end

tap.equal(report({ 1, "2", { x = true, [5] = 0 } }, {}),
    'not ok - name\n# got      { 1, "2", { [5] = 0, x = true } }\n# expected {}',
    "tables are spelt out")
local cycle = {}
cycle[1] = cycle
tap.ok(report(cycle, 1):find("{ <cycle> }", 1, true), "a table that holds itself is spelt")
tap.equal(report({ { 1 } }, { { 1 } }), "ok - name", "equal tables pass")
