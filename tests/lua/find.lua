-- The commands find and identify, in Lua and on a line.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"

local folder <close> = run.folder()
local function command(words)
    return folder:shell(run.quote(run.build .. "/morita") .. " " .. words)
end

local function labels(result)
    local list = {}
    for i, class in ipairs(result.classes) do
        list[i] = class.label
    end
    return list
end

-- find
local all = find(8, "rank == 22")
tap.equal({ all.count, #all, all[1].label, all[1].rank }, { 20, 20, "8.3.1", 22 }, "20 of rank 22")
tap.equal(labels(find("1..9", function(c) return c.rank == 22 end)), labels(all), "a function")
tap.equal(labels(find(8, "rank == 22", { first = true })), { "8.3.1" }, "first")
tap.equal(find(8, "rank == 22", { limit = 3 }).count, 3, "limit")
tap.equal(labels(find("1..8", "dims == {3,3,2,2,2,2,1,1} and untwisted")), { "6.1.1" }, "dims")
tap.equal(labels(find(2, "twists:count(E(4)) == 1")), { "2.1.2" }, "twists")
local function guarded(c)
    return select(2, pcall(function() return c.rank == 22 end))
end
tap.equal(find(8, guarded).count, 20, "pcall does not hide a missing property")
tap.equal(coroutine.wrap(function() return find(8, "rank == 22").count end)(), 20, "in a coroutine")
tap.equal(find(2, "pointed or hopf > 0")[1].hopf, nil, "a count that is not reached is left out")
_G.wanted = 22
tap.equal(find(8, "rank == math.abs(wanted) and label ~= 'no name'").count, 20, "variables")

local everything = "order,rank,exponent,pointed,untwisted,members,dims,twists,modules,algebras,"
    .. "twins,brpic,hopf"
local classes, agree = classify(12).members, true
for k, c in ipairs(find(12, "true", { show = everything })) do
    local Z, untwisted, squares = center(c.label), false, 0
    for _, member in ipairs(classes[k]) do
        untwisted = untwisted or member:find "%.1$" ~= nil
    end
    for _, d in ipairs(c.dims) do
        squares = squares + d * d
    end
    agree = agree and table.concat(c.members) == table.concat(classes[k]) and c.order == 12
        and c.rank == Z.rank and c.exponent == Z.exponent and c.pointed == (Z.rank == 144)
        and c.untwisted == untwisted and squares == 144 and #c.twists == Z.rank
        and c.modules == #modules(c.label) and c.algebras == #algebras(c.label) and c.twins == 0
        and c.brpic == brpic(c.label).order and c.hopf == hopf(c.label).count
end
tap.ok(agree, "each property agrees with its command")
tap.equal(labels(find("1..24", "twins > 0", { first = true })), { "24.13.14" }, "the first twins")

for condition, message in pairs {
    ["rank == 0 and rnak == 1"] = "did you mean rank? The properties are label, order, rank",
    ["orbits == 2"] = "no property 'orbits'",
    ["(function() return rnak end)()"] = "no property 'rnak'",
    ["members == 2"] = "#members is its length",
    ["rank = 22"] = "no Lua expression",
    ["rank == 22, pointed"] = "several values",
    ["twins"] = "gives a number",
    [" "] = "empty",
} do
    tap.fails(function() find(8, condition) end, message, condition)
end
local kept
find(2, function(c) kept = c end)
tap.fails(function() return kept.rank end, "only while the condition runs", "a record that is kept")
tap.fails(function() find(8, function(c) return c.rnak end) end, "did you mean rank", "a field")
tap.fails(function() find(8, "true", { show = "rnak" }) end, "did you mean rank", "a shown name")
tap.fails(function() find(8, "true", { limit = 0 }) end, "at least 1", "limit 0")

local line = command "find 1..8 rank == 22 --limit 2 --show dims"
local expected = "^label +rank +group +dims\n8.3.1 +22 +D8 +1 %(x8%), 2 %(x14%)\n8.3.2[^\n]*\n2 M"
tap.ok(line.out:find(expected), "one table on a line", line.out)
tap.equal(command("find 2..3 'rank == 4' --json").out,
    '{"count":2,"classes":[{"label":"2.1.1","rank":4},{"label":"2.1.2","rank":4}]}\n', "one record")
local stopped = command "find 2..3 'order == 2 or error(\"late\")'"
tap.ok(stopped.out:find "2.1.2" and stopped.err:find "late", "results appear as they are found")

-- identify
for _, format in ipairs { "text", "json", "csv", "latex", "gap" } do
    for _, label in ipairs { "3.1.2", "8.4.2", "21.1.2" } do
        local path = folder.path .. "/data"
        modular(label, { output = path, format = format })
        tap.equal(identify(path).matches, { label }, ("modular %s as %s"):format(label, format))
    end
    fusion("Rep(A4)", { output = folder.path .. "/rules", format = format })
    tap.equal(identify(folder.path .. "/rules").rank, 4, "fusion as " .. format)
end
fusion("C2", { output = folder.path .. "/rules" })
tap.equal(#identify(folder.path .. "/rules"), #orbits "C2xC2", "the fusion rules of a centre")

local S3 = identify("tests/data/theories/double-of-s3.m", { tolerance = 1e-3 })
tap.equal({ S3[1], S3.simples[1][4], S3.conjugate }, { "6.1.1", 7, false }, "D is the simple 7")
local ising = identify "tests/data/theories/ising.g"
tap.equal({ #ising, ising.reasons[1].kind, ising.reasons[2].kind },
    { 0, "central charge", "dimensions" }, "the reasons")

local rows = {}
for a = 0, 8 do
    local row = {}
    for b = 0, 8 do
        local angle = 2 * math.pi * 2 * a * b / 9
        row[b + 1] = ("%.4f%+.4fj"):format(math.cos(angle) / 3, math.sin(angle) / 3)
    end
    rows[a + 1] = ("%s %d/9"):format(table.concat(row, " "), a * a)
end
folder:write("conjugate", table.concat(rows, "\n"))
local conjugate = command "identify conjugate"
tap.ok(conjugate.out:find "^only the complex conjugate of S matches.*3%.1%.2", "the conjugate",
    conjugate.out)
tap.ok(conjugate.err:find "read numerically: S is compared within 0.0001 and T exactly"
    and conjugate.err:find "read as spins", "the notes", conjugate.err)
