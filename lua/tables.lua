-- Helpers for lists and for tables of results. A table is a list of rows, and a row is a list of
-- values. Values are compared by their text, which is canonical for numbers and labels.
local morita = require "morita"

local tables = {}

---@alias tables.Row any[]

--- The list of f(item).
---@generic T, U
---@param list T[]
---@param f fun(item: T): U
---@return U[]
function tables.map(list, f)
    local images = {}
    for i, item in ipairs(list) do
        images[i] = f(item)
    end
    return images
end

--- The items that pass the test.
---@generic T
---@param list T[]
---@param test fun(item: T): any
---@return T[]
function tables.filter(list, test)
    local kept = {}
    for _, item in ipairs(list) do
        if test(item) then
            kept[#kept + 1] = item
        end
    end
    return kept
end

--- A value as text. A plain list is written as [1,0,2].
---@param value any
---@return string
function tables.text(value)
    if type(value) == "table" and getmetatable(value) == nil then
        return "[" .. table.concat(tables.map(value, tables.text), ",") .. "]"
    end
    return tostring(value)
end

--- Like the text, but the commas in a string cannot be taken for those of a list.
---@param value any
---@return string
local function key(value)
    if type(value) == "table" and getmetatable(value) == nil then
        return "[" .. table.concat(tables.map(value, key), ",") .. "]"
    end
    return ("%q"):format(tostring(value))
end

--- Sorts the items into lists that share f(item), in the order of their first items.
---@generic T
---@param list T[]
---@param f? fun(item: T): any the item itself if left out
---@return T[][]
function tables.partition(list, f)
    local parts, part_of = {}, {}
    f = f or function(item) return item end
    for _, item in ipairs(list) do
        local k = key(f(item))
        if not part_of[k] then
            part_of[k] = {}
            parts[#parts + 1] = part_of[k]
        end
        table.insert(part_of[k], item)
    end
    return parts
end

--- The distinct rows, each with its count as one more column.
---@param rows tables.Row[]
---@return tables.Row[]
function tables.tally(rows)
    return tables.map(tables.partition(rows), function(part)
        local row = table.move(part[1], 1, #part[1], 1, {})
        row[#row + 1] = #part
        return row
    end)
end

--- A string that two lists share exactly when they hold the same items, in any order.
---@param list any[]
---@return string
function tables.signature(list)
    local keys = tables.map(list, key)
    table.sort(keys)
    return table.concat(keys, ",")
end

--- Whether two lists hold the same items, in any order.
---@param a any[]
---@param b any[]
---@return boolean
function tables.same(a, b)
    return tables.signature(a) == tables.signature(b)
end

--- The table of a result of indicators, center or gtc, and its headings. A row holds nu_m for each
--- m, then the twist if there is one, and then the number of simple objects with these values.
---@param result { simples: { indicators: table<integer, any>, twist: any }[], exponent: integer }
---@param ms? integer[] the divisors of the exponent if left out; nu_0 is the dimension
---@return tables.Row[] rows
---@return string[] headings
function tables.indicators(result, ms)
    local exponent, unit = result.exponent, result.simples[1]
    if not ms then
        ms = {}
        for m = 1, exponent do
            ms[#ms + 1] = exponent % m == 0 and m or nil
        end
    end
    local rows = tables.map(result.simples, function(simple)
        local row = tables.map(ms, function(m)
            return simple.indicators[m] or simple.indicators[(m - 1) % exponent + 1]
                or error(("the result has no nu_%s: ask for it with the option m"):format(m), 0)
        end)
        row[#row + 1] = simple.twist
        return row
    end)
    local headings = tables.map(ms, function(m) return "nu_" .. m end)
    headings[#headings + 1] = unit.twist and "twist"
    headings[#headings + 1] = "count"
    return tables.tally(rows), headings
end

--- The table as aligned text. Columns of numbers are set to the right.
---@param rows tables.Row[]
---@param headings? string[]
---@return string
function tables.format(rows, headings)
    local lines, widths, left = { headings }, {}, {}
    for _, row in ipairs(rows) do
        lines[#lines + 1] = tables.map(row, tables.text)
        for j, value in ipairs(row) do
            left[j] = left[j] or not (type(value) == "number" or morita.type(value) == "cyclotomic")
        end
    end
    local function width(text)
        return utf8.len(text) or #text
    end
    for _, line in ipairs(lines) do
        for j, text in ipairs(line) do
            widths[j] = math.max(widths[j] or 0, width(text))
        end
    end
    return table.concat(tables.map(lines, function(line)
        local cells = {}
        for j, text in ipairs(line) do
            local space = (" "):rep(widths[j] - width(text))
            cells[j] = left[j] and text .. space or space .. text
        end
        return (table.concat(cells, "   "):gsub(" +$", ""))
    end), "\n")
end

return tables
