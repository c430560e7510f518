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
    ["twins and rank == 22"] = "write twins > 0",
    ["not hopf"] = "write hopf > 0",
    ["(pointed or twins) and rank == 22"] = "write twins > 0",
    ["not rank == 22"] = "not applies to rank alone",
    ["pointed == 1"] = "true or false",
    ["rank == 22 and pointed == 'yes'"] = "true or false",
    ["rank == '22'"] = "without quotes",
    ["label == 8.3"] = "in quotes",
    ["2 == dims"] = "dims is a list",
    ["twists == -1"] = "twists is a list",
    ["members == '8.3.1'"] = "members is a list",
    ["dims.max == 2"] = "no field 'max'",
    ["twists:count(1/2) > 0"] = "not spins",
    ["twists:count(cyclotomic(1, 4)) > 0"] = "not spins",
    ["{0, 0, 0, 1/2} == twists"] = "not spins",
    ["twists:count('i') > 0"] = "holds numbers",
    ["members:count(8.3) > 0"] = "labels in quotes",
    ["anyons == 22"] = "did you mean rank?",
} do
    tap.fails(function() find(8, condition) end, message, condition)
end
for _, condition in ipairs { "22 == rank", "(not pointed and rank or 0) == 22", "#dims == 22",
    "pointed == false and rank > 0", "not (rank ~= 22)", "rank .. '' == '22' -- twins and",
    "dims[#dims] == 2 and #label > 0", "twists:count(i) >= 0 and rank == 2.2e1" } do
    tap.equal(find(8, condition).count, 20, condition)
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

-- The double semion, with common factors as people write them.
local lists, twists = "[[1,1,1,1],[1,-1,1,-1],[1,1,-1,-1],[1,-1,-1,1]]", "\nT = [1,i,-i,1]"
local matlab = "[1 1 1 1; 1 -1 1 -1; 1 1 -1 -1; 1 -1 -1 1]"
local function typed(text)
    folder:write("typed", text)
    return identify(folder.path .. "/typed")
end
for name, text in pairs {
    NumPy = "import numpy as np\nS = 0.5*np.array(" .. lists .. ")\nT = np.diag([1,1j,-1j,1])",
    MATLAB = "S = 1/2 .* " .. matlab .. ";\nT = diag([1 1i -1i 1]);",
    ["a divisor"] = "S = " .. matlab .. "/sqrt(4);" .. twists,
    ["a rounded factor"] = "S = 0.354*" .. lists:gsub("1", "sqrt(2)") .. twists,
    ["two factors"] = "S := 3*" .. lists .. " / 6;;" .. twists,
    Mathematica = "S = 1/Sqrt[4] " .. lists:gsub("%[", "{"):gsub("]", "}")
        .. ";\nT = DiagonalMatrix[{1, I, -I, 1}];",
    ["diag(...)"] = "S = " .. lists .. "\nT = exp(-2*pi*i/3)*diag(1, i, -i, 1)",
    ["spins over 4"] = "S = " .. lists .. "\nh = [0,1,3,0]/4",
    LaTeX = [[S = \frac{1}{2}\begin{pmatrix} 1&1&1&1\\ 1&-1&1&-1\\ 1&1&-1&-1\\ 1&-1&-1&1
        \end{pmatrix}, \quad T = \mathrm{diag}(1,i,-i,1)]],
} do
    tap.equal(typed(text).matches, { "2.1.2" }, "a factor: " .. name)
end
tap.equal(typed("S = " .. lists .. "/3" .. twists).matches, {}, "a factor is not dropped")
tap.ok(typed("S = -" .. lists .. "/2" .. twists).reasons[1].text:find "change the sign of S",
    "the other sign of S is no central charge")
for _, form in ipairs { "1 - 1/2*%s", "%s/4 + 1/4", "%s^2", "x*%s", "conj(%s)/2", "exp(2*%s)" } do
    tap.ok(not pcall(typed, "S = " .. form:format(lists) .. twists), form .. " is no factor")
end

for _, heading in ipairs { "product,j,i", "j,i,product", "i,j,product,note" } do
    local row = heading:gsub("%a+", { i = 1, j = 1, product = "X1" })
    tap.fails(function() typed(heading .. "\n" .. row) end, "just the columns i, j and product",
        heading)
end
tap.equal(typed("i,j,product\n1,1,X1").rank, 1, "the usual columns")
