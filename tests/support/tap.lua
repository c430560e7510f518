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

-- A value as Lua source would spell it: the list part of a table, then its other keys in order.
local function spell(value, enclosing)
    if type(value) == "string" then
        return (("%q"):format(value):gsub("\\\n", "\\n"))
    elseif type(value) ~= "table" then
        return tostring(value)
    elseif enclosing[value] then
        return "<cycle>"
    end
    enclosing[value] = true
    local items, keyed = {}, {}
    while rawget(value, #items + 1) ~= nil do
        items[#items + 1] = spell(value[#items + 1], enclosing)
    end
    for key, item in pairs(value) do
        if math.type(key) ~= "integer" or key < 1 or key > #items then
            local name = type(key) == "string" and key:match "^[%a_][%w_]*$"
            name = name or "[" .. spell(key, enclosing) .. "]"
            keyed[#keyed + 1] = name .. " = " .. spell(item, enclosing)
        end
    end
    enclosing[value] = nil
    table.sort(keyed)
    table.move(keyed, 1, #keyed, #items + 1, items)
    return #items == 0 and "{}" or "{ " .. table.concat(items, ", ") .. " }"
end

--- Passes if the values are equal. Tables are compared by their contents.
function tap.equal(got, expected, name)
    if same(got, expected) then
        tap.ok(true, name)
    else
        local detail = ("got      %s\nexpected %s"):format(spell(got, {}), spell(expected, {}))
        tap.ok(false, name, detail)
    end
end

--- Passes if the function raises an error whose message contains `part`.
function tap.fails(action, part, name)
    local done, message = pcall(action)
    message = done and "no error" or tostring(message)
    tap.ok(not done and message:find(part, 1, true), name, message)
end

return tap
