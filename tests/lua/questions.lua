-- morita answers the question that was asked, or says why not.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"

-- ---- An unset variable is no argument left out ----

local function takes_object(argument)
    local takes = table.concat(argument.takes, " ")
    for _, word in ipairs { "group", "category", "class", "homomorphism", "function" } do
        if takes:find(word) then
            return true
        end
    end
end

local X = category "8.3.1"
for _, command in ipairs(help().commands) do
    for position, argument in ipairs(command.arguments) do
        if takes_object(argument) then
            local before = { X, X, X, X, X }
            before[position] = nil
            local _, message = pcall(morita[command.name], table.unpack(before, 1, position))
            message = tostring(message)
            tap.ok(message:find(argument.name .. " is nil", 1, true) and message:find("quotes"),
                ("%s refuses nil for %s"):format(command.name, argument.name), message)
        end
    end
end
tap.fails(function() trivialize(X, nil, { sparse = true }) end, "H is nil", "nil before options")
tap.fails(function() cocycle(X, nil, nil, nil) end, "g is nil", "nil for elements")
tap.fails(function() X.group:subgroup("a", nil) end, "argument 2 is nil", "nil for a generator")
tap.fails(function() h3(X):class(nil) end, "the class is nil", "nil for a method")
tap.equal({ center(X, nil).rank, #fusion(X, 1, nil), #cocycle(X, "a", "a", nil).values,
    compare(X, "Q8", nil).morita_equivalent }, { 22, 22, 8, false }, "nil for options is fine")

-- ---- Composed values ----

local function agree(G, degree, left, right)
    local elements = G:elements()
    for _ = 1, 300 do
        local tuple = {}
        for k = 1, degree do
            tuple[k] = elements[math.random(#elements)]
        end
        if left(table.unpack(tuple)) ~= right(table.unpack(tuple)) then
            return false
        end
    end
    return true
end

local function composed(c, f)
    return function(...)
        return c(table.unpack(morita.tables.map({ ... }, f)))
    end
end

--- The category of a label, with a random coboundary added.
local function disguised(label)
    local Y, eta = category(label), {}
    local function at(g, h)
        local key = g.index .. " " .. h.index
        eta[key] = eta[key] or E(6, (g.order == 1 or h.order == 1) and 0 or math.random(6))
        return eta[key]
    end
    return category(Y.group, function(g, h, k)
        return Y(g, h, k) * at(h, k) * at(g, h * k) * (at(g * h, k) * at(g, h)):conjugate()
    end)
end

math.randomseed(1)
tap.equal(cocycle(pullback("C2[1]", "C4 [a]"), "a", "a", "a").value, -1, "C2[1] on C4")
local lifted = pullback("C2[1]", "Q8 [a,1]")
local mu = trivialize(lifted).values
tap.ok(lifted.class_order == 1 and lifted("a", "a", "a") == -1
    and agree(lifted.group, 3, lifted, function(g, h, k)
        return mu[h.index][k.index] * mu[g.index][(h * k).index]
            * (mu[(g * h).index][k.index] * mu[g.index][h.index]):conjugate()
    end), "trivialize splits the values that were pulled back")

local folder <close> = run.folder()
for _, Y in ipairs { category "8.3.7", disguised "8.3.7", disguised "8.4.2" } do
    local G = Y.group
    local restricted = restrict(Y, G:subgroup "a")
    tap.ok(agree(restricted.group, 3, restricted, composed(Y, restricted.map)), "restrict")
    local f = G:automorphisms().generators[1]
    local twice = pullback(pullback(Y, f), f)
    tap.ok(agree(G, 3, twice, composed(Y, f * f)), "two pullbacks")
    save(twice, folder.path .. "/twice.json")
    local saved = cocycle(folder.path .. "/twice.json").values
    tap.equal(saved, cocycle(twice).values, "save keeps the composed values")
    local sum, terms = Y - Y, 0
    for _ = 1, 20 do
        sum, terms = sum + 2 * category(Y.label) - Y, terms + 1
    end
    tap.ok(agree(G, 3, sum, function(...)
        return (Y.class(...) * Y.class(...) * Y(...):conjugate()) ^ terms
    end), "sums carry their values")
end

local V = disguised "4.2.3"
local inflated = inflate("D8", "<a^2>", V)
local Q = inflated.quotient
local to_V = V.group:isomorphism(Q)
tap.ok(agree(inflated.group, 3, inflated,
    composed(V, function(g) return to_V:preimage(inflated.map(g)) end)), "inflate")
local alpha = cohomology("C2^3", 2).basis[1]
local part = restrict(alpha, "<a*b,b*c>")
tap.ok(agree(part.group, 2, part, composed(alpha, part.map)), "a class of degree 2")

-- ---- mu by its values ----

for _, Y in ipairs { category "8.3.1", disguised "8.5.2", disguised "8.3.5" } do
    local duals, expected = {}, {}
    for _, H in ipairs(subgroups(Y.group)) do
        if restrict(Y, H).class_order == 1 then
            local split, place = trivialize(Y, H), {}
            local own, embedding = H:group()
            for k, h in ipairs(split.elements) do
                place[h] = k
            end
            for psi in cohomology(own, 2):classes() do
                local C = gtc(Y, H, function(g, h)
                    return split.values[place[g]][place[h]]
                        * psi(embedding:preimage(g), embedding:preimage(h))
                end)
                local D = gtc(Y, H, psi.coordinates)
                table.insert(duals, ("%s %s %s"):format(H, C.rank, C.dual))
                table.insert(expected, ("%s %s %s"):format(H, D.rank, D.dual))
            end
            assert(gtc(Y, H, split.values).subgroup == H)
        end
    end
    tap.ok(#duals > 3 and morita.tables.same(duals, expected), "gtc takes mu: " .. Y.label)
end
tap.equal(gtc("C2^2", "<a,b>", function(g, h) return g[1] * h[2] end, { modulus = 2 }).mu, { 1 },
    "mu with a modulus")
tap.fails(function() gtc("C2^2", "<a,b>", function(g) return E(4, g[1]) end) end,
    "is not the cocycle at", "a mu that does not split the cocycle")
tap.equal(select(2, pcall(category, "C2", function() error(X) end)), X, "an error passes through")

-- ---- Names that mean two groups ----

for _, line in ipairs { "center D4", "h3 D6", "group D_8", "center 'D4[1,0,0]'", "h3 C2xD4",
    "-c 'for _ = 1, 3 do center \"D4\" end'" } do
    local result = run.shell("morita " .. line)
    tap.ok(result.status == 0 and result.err:find("^morita: [^\n]*order[^\n]*\n$"), line,
        result.err)
end
tap.equal(run.shell("morita center D8").err, "", "D8 gets no remark")

-- ---- Smaller things ----

for _, line in ipairs { "pullback 'C2^2[1,0,0]' C2^2 '[b,a]' --matrix", "cocycle C2^7 a" } do
    local seen, distinct = {}, true
    local csv = run.shell("morita " .. line .. " --format csv").out
    for heading in csv:match("[^\n]*"):gmatch("[^,]+") do
        distinct, seen[heading] = distinct and not seen[heading], true
    end
    tap.ok(next(seen) and distinct, "the headings of CSV differ: " .. line)
end
local large = category "C2^7"
tap.equal({ large.orbit_size, (1 * large).orbit_size }, { 1, 1 }, "one orbit size")
tap.ok(help("limits").text:gsub("%s+", " "):find("[Cc]ertificate"), "certificates have a limit")
