-- Writes any value as the prompt shows it: a table as a constructor with sorted keys, on one line
-- if it fits and else on several.
local WIDTH, DEEPEST = 78, 12

--- Numbers come first, by size, and then the other keys by their text.
---@param a any
---@param b any
---@return boolean
local function precedes(a, b)
    local x, y = type(a) == "number", type(b) == "number"
    if x and y then
        return a < b
    elseif x or y then
        return x
    end
    return tostring(a) < tostring(b)
end

---@param items string[]
---@param indent string
---@return string
local function enclose(items, indent)
    local line = "{" .. table.concat(items, ", ") .. "}"
    if #indent + #line <= WIDTH and not line:find("\n") then
        return line
    end
    local lines, fills = {}, not line:find("[{=]", 2)
    for _, item in ipairs(items) do
        local longer = fills and lines[1] and lines[#lines] .. " " .. item .. ","
        if longer and #longer <= WIDTH then
            lines[#lines] = longer
        else
            lines[#lines + 1] = indent .. "  " .. item .. ","
        end
    end
    return "{\n" .. table.concat(lines, "\n") .. "\n" .. indent .. "}"
end

---@param value any
---@param indent string
---@param open table<table, boolean> the tables that hold this one
---@return string
local function describe(value, indent, open)
    if type(value) == "string" then
        return (("%q"):format(value):gsub("\n", "n"))
    end
    local meta = getmetatable(value)
    if type(value) ~= "table" or (type(meta) == "table" and meta.__tostring and indent == "") then
        return tostring(value)
    elseif open[value] or #indent > 2 * DEEPEST then
        return "{...}"
    end
    local keys, items, inner = {}, {}, indent .. "  "
    for key in pairs(value) do
        keys[#keys + 1] = key
    end
    table.sort(keys, precedes)
    open[value] = true
    local in_sequence = true
    for i, key in ipairs(keys) do
        in_sequence = in_sequence and key == i
        local is_name = type(key) == "string" and key:find("^[%a_][%w_]*$")
        local label = is_name and key or "[" .. describe(key, inner, open) .. "]"
        items[i] = (in_sequence and "" or label .. " = ") .. describe(value[key], inner, open)
    end
    open[value] = nil
    return enclose(items, indent)
end

---@param value any
---@return string
return function(value)
    return describe(value, "", {})
end
