-- Reports checks as TAP lines:   local tap = dofile "tests/support/tap.lua"
local tap = {}

--- Passes if the condition holds.
---@param condition any
---@param name string
---@param detail? string printed on failure
function tap.ok(condition, name, detail)
    print((condition and "ok - " or "not ok - ") .. name)
    if not condition and detail then
        print("# " .. detail:gsub("\n", "\n# "))
    end
end

local function same(a, b)
    if type(a) ~= "table" or type(b) ~= "table" then
        return a == b
    end
    for key, value in pairs(a) do
        if not same(value, b[key]) then
            return false
        end
    end
    for key in pairs(b) do
        if a[key] == nil then
            return false
        end
    end
    return true
end

--- Passes if the values are equal. Tables are compared by their contents.
function tap.equal(got, expected, name)
    if same(got, expected) then
        tap.ok(true, name)
    else
        tap.ok(false, name, ("got %s, expected %s"):format(got, expected))
    end
end

--- Passes if the function raises an error whose message contains `part`.
function tap.fails(action, part, name)
    local done, message = pcall(action)
    message = done and "no error" or tostring(message)
    tap.ok(not done and message:find(part, 1, true), name, message)
end

return tap
