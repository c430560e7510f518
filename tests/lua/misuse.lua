-- Every function, field and operator is given seeded random arguments of the wrong kinds. Each must
-- answer or raise a plain error, and under the sanitizers neither may leak.
local tap = dofile "tests/support/tap.lua"

math.randomseed(tonumber(arg[1]) or 1)
local G, A = group "S3", group "C2 x C2"
local X = category(A, function(a, b, c) return a[1] * b[2] * c[2] end, 2)
local values = {
    G, A, G.a, A.b, G:derived(), A:subgroup "a", select(2, G:quotient(G:derived())), X, h3(G),
    h3(A).basis[1], cohomology(A, 2).basis[1], E(5), center(X), orbits(G), 0, 1, 2, -1, 0.5, 0 / 0,
    math.maxinteger, math.mininteger, true, "", "a", "<a>", "C2", "C2[1]", "[", "2..3", "2.1.2",
    {}, { 1 }, { 1, 0, 1 }, { G.a, G.b }, { {} }, { { 1 } }, { "C2", { "b" } }, { degree = 2 },
    { degree = 0 }, { all = true }, { m = { 0, -1 } }, math.abs, io.stdout,
}

local function pick()
    return values[math.random(#values + 1)]
end

local answered, faults = 0, {}
local function try(name, action, ...)
    local done, result = pcall(action, ...)
    if done then
        answered = answered + 1
        done, result = pcall(tostring, result)
    end
    if not done and (type(result) ~= "string" or result:find "internal error") then
        faults[#faults + 1] = ("%s: %s"):format(name, result)
    end
end

local function sorted_keys(t)
    local keys = {}
    for key in pairs(t) do
        keys[#keys + 1] = key
    end
    table.sort(keys)
    return keys
end

local function shake(name, action, self)
    for _ = 1, 40 do
        local arguments = { self or pick(), pick(), pick(), pick() }
        try(name, action, table.unpack(arguments, 1, math.random(0, 4)))
    end
end

local leaves_or_writes = { quit = true, exit = true, save = true }
local meta = getmetatable(G)
for _, name in ipairs(sorted_keys(morita)) do
    if not leaves_or_writes[name] and type(morita[name]) == "function" then
        shake(name, morita[name])
    end
end
for _, self in ipairs(values) do
    local members = meta.members[morita.type(self)] or {}
    for _, name in ipairs(sorted_keys(members)) do
        if type(members[name]) ~= "function" then
            try(name, meta.__index, self, name)
        elseif not leaves_or_writes[name] then
            shake(name, members[name], self)
        end
    end
    for _, event in ipairs(sorted_keys(meta)) do
        if type(meta[event]) == "function" and event ~= "__gc" and next(members) then
            shake(event, meta[event], self)
        end
    end
end

tap.ok(#faults == 0, "no internal error", table.concat(faults, "\n"))
tap.ok(answered > 500, "some calls were sound")
