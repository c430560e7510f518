-- Cocycles in the forms that people keep: each gives the label of the category that it was made
-- from, and no renamed or reshaped part of a twisted file gives another.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"
local files = dofile "tests/support/cocycle_files.lua"

local folder <close> = run.folder()
local path, table_path = folder.path .. "/data", folder.path .. "/table"
math.randomseed(12)

--- The label, or nil and the message.
local function label_of(text, over)
    folder:write("data", text)
    local done, X = pcall(category, over or path, over and { cocycle = path } or {})
    return done and X.label or nil, not done and tostring(X) or nil
end

local function sorted_names(forms)
    local names = {}
    for name in pairs(forms) do
        names[#names + 1] = name
    end
    table.sort(names)
    return names
end

-- On C3, C4 and S3 the conjugate cocycle has another label, and so has the transposed one.
local categories = { "C2[1]", "C3[1]", "C4[1]", "S3[1]", "C2^2[1,1,1]" }
local faults = {}
local function check(forms, sample, over)
    for name, text in pairs(forms) do
        local label, message = label_of(text, over)
        faults[name] = faults[name] or {}
        if label ~= sample.label then
            table.insert(faults[name], ("%s: %s"):format(sample.label, label or message))
        end
    end
end
for _, notation in ipairs(categories) do
    local tame, wild = files.sample(notation), files.sample(notation, true)
    check(tame:exact_files(), tame)
    check(tame:float_files(), tame)
    check(wild:float_files(), wild)
    folder:write("table", wild:table("\n", " "))
    check(wild:value_files(), wild, table_path)
end
for _, name in ipairs(sorted_names(faults)) do
    tap.ok(#faults[name] == 0, name, table.concat(faults[name], "\n"))
end

-- ---- Renamed and reshaped parts ----

local function pick(list)
    return list[math.random(#list)]
end

local keys = { "w", "data", "F", "alpha", "twist", "phases", "notes", "name", "id", "generators",
    "x1", "my cocycle", "N", "R", "label", "coordinates", "order", "table2", "comment", "classes" }
local function rename(text)
    local old = pick { "omega", "values", "cocycle", "tab", "w", "F", "value", "label",
        "coordinates" }
    return (text:gsub("%f[%w]" .. old .. "%f[%W]", pick(keys)))
end

local function replace(from, to)
    return function(text) return (text:gsub(from, to)) end
end

--- Changes only what follows the first line, where the table stands.
local function below(change)
    return function(text)
        local top, rest = text:match "^([^\n]*\n)(.*)$"
        return top and top .. change(rest) or text
    end
end

local changes = {
    rename, rename, rename, rename,
    below(replace('^("[%w ]+"): (.*)}$', '%1: {"inner": %2}}')),
    below(replace('^("[%w ]+"): (.*)}$', '"extra": {"more": {%1: %2}}}')),
    below(replace('^("[%w ]+"): (.*)}$', "%1: [%2]}")),
    below(function(rest) -- the values as one string
        local key, value = rest:match '^("[%w ]+"): (.*)}$'
        return key and ('%s: "%s"}'):format(key, value:gsub('["\n]', "")) or rest
    end),
    below(replace("(%d),%s?(%d),%s?(%d)", "%1_%2_%3")),
    below(replace("(%d),%s?(%d),%s?(%d)", "%1%2%3")),
    below(replace("(%d),%s?(%d),%s?(%d)", "g=%1,h=%2,k=%3")),
    below(replace('"(%d+)/(%d+)"', '{"num": %1, "den": %2}')),
    below(replace('"(%d+)/(%d+)"', '"%1 over %2"')),
    below(replace('"(%d+)/(%d+)"', "[%1, %2]")),
    below(replace("%) = ", ") is ")),
    below(replace("[%[%]]", "")),
    below(replace("[%[%]]", { ["["] = "(", ["]"] = ")" })),
    below(replace("\n", " ")),
}

local counts, misread = { same = 0, refused = 0 }, {}
for _, notation in ipairs(categories) do
    local sample, X = files.sample(notation), category(notation)
    local forms = sample:exact_files()
    forms.label = ('{"table": %s,\n"label": "%s"}'):format(sample:json_table(), X.label)
    forms.coordinates = ('{"group": "%s",\n"coordinates": [%s]}')
        :format(notation:match "^[^[]*", table.concat(X.coordinates, ","))
    for _, name in ipairs(sorted_names(forms)) do
        for _ = 1, os.getenv("MORITA_SANITIZED") and 4 or 16 do
            local text = pick(changes)(pick(changes)(forms[name]))
            local label = text ~= forms[name] and label_of(text)
            if label == nil then
                counts.refused = counts.refused + 1
            elseif label == sample.label then
                counts.same = counts.same + 1
            elseif label then
                misread[#misread + 1] = ("%s became %s:\n%s"):format(sample.label, label, text)
            end
        end
    end
end
tap.ok(#misread == 0, "a changed file gives the same label or an error",
    table.concat(misread, "\n"))
tap.ok(counts.same > 40 and counts.refused > 40, "changed files are both read and refused")

-- ---- Parts that must not be dropped or run together ----

local function refused(name, cause, text, over)
    local label, message = label_of(text, over)
    tap.ok(label == nil and message:find(cause, 1, true) ~= nil, name, label or message)
end

refused("a second column of values", "'omega2'", "g,h,k,omega,omega2\na,a,a,0,1/2\n", "C2")
refused("a column of denominators", "'denominator'",
    "modulus = 2\ng,h,k,value,denominator\na,a,a,2,4\n", "C2")
refused("a second value in a record", "'phase'",
    '[{"g": "a", "h": "a", "k": "a", "value": 0, "phase": 0.5}]', "C2")
refused("a cell beyond the header", "'2' has no heading", "group,coordinates\nC4,1,2\n")
refused("a cocycle after the sentence for a group", "no category",
    "C4, order 4, generator a, omega = 1\n")
for _, value in ipairs { [[\frac{6}{1}2]], [[1\frac{1}{2}]] } do
    refused("digits around a brace in " .. value, "is not an exact value",
        ([[\begin{tabular}{cccc} a & a & a & $%s$ \end{tabular}]]):format(value), "C2")
end
tap.ok(label_of "group,coordinates\nD8,[1,0,1]\n" == category("D8[1,0,1]").label,
    "coordinates in a cell need no quotes")
local rules = "{1,1,1} -> 1\n{1,1,2} -> Exp[2 Pi I/3]\n{1,2,1} -> Exp[2 Pi I/3]\n"
    .. "{1,2,2} -> E^(2 Pi I/3)\n"
    .. "{2,1,2} -> Exp[4 Pi I/3]\n{2,2,1} -> Exp[4 Pi I/3]\n{2,2,2} -> Exp[4 Pi I/3]\n"
local carry = "1,1,2,1/3\n1,2,1,1/3\n1,2,2,1/3\n2,1,2,2/3\n2,2,1,2/3\n2,2,2,2/3\n"
tap.ok(label_of(rules, "C3") == assert(label_of(carry, "C3")),
    "a rule whose value starts with a letter is no function")

for _, text in ipairs { "{a,a,a} -> Exp[2 Pi I 1/2]", "a,a,a,exp(2*pi*i 0.5)",
    [[\begin{array}{cccc} a & a & a & e^{2\pi i\frac{1}{2}} \end{array}]] } do
    tap.ok(label_of(text, "C2") == "2.1.2", "a number after i in " .. text)
end
refused("a table and integers ask for a modulus", "--modulus M",
    "t := [[1,2],[2,1]];; omega := [[[0,0],[0,0]],[[0,0],[0,1]]];;")
tap.equal(category(path, { cocycle = path, modulus = 2 }).label, "2.1.2", "and then take it")

-- A file whose name ends in that of another is no product with that one.
folder:shell [[morita save 'C2[1]' C2.json; morita save C2xC2 C2xC2.json
    cp C2xC2.json 'C2 x C2.json']]
for text, start in pairs {
    ["C2xC2.json"] = "4.2.1 ",
    ["C2 x C2.json"] = "4.2.1 ",
    ["C3 x C2.json"] = "6.2.4 ",
    ["C3xC2.json"] = "morita: cannot read C3xC2.json",
} do
    local result = folder:shell("morita category " .. run.quote(text) .. " 2>&1")
    tap.equal(result.out:sub(1, #start), start, text)
end
