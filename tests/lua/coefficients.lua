-- Cohomology with coefficients in the shell and in Lua: groups, classes, maps and extensions.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"

local function over(A, unitary)
    return { coefficients = A, unitary = unitary }
end

local function line(arguments)
    return run.shell("morita " .. arguments).out
end

-- Groups
tap.equal(cohomology("S3", 3, over "Z/3").invariants, { 3 }, "H^3(S3, Z/3)")
tap.equal(line "cohomology Q8 2 --coefficients Z/2", "H^2(Q8, Z/2) = (Z/2)^2\n", "H^2(Q8, Z/2)")
tap.ok(cohomology("Q8", 3, over "U(1)") == h3 "Q8", "U(1) is the default")
local reversal = {}
for k = 1, 4 do
    reversal[k] = cohomology("C2", k, over("C^x", "<>")).invariants
end
tap.equal(reversal, { {}, { 2 }, {}, { 2 } }, "time reversal in degrees 1 to 4")
tap.equal(homology("S4", 3).invariants, { 2, 12 }, "H_3(S4)")
tap.equal(line "homology A6 2 --json",
    '{"degree":2,"invariants":[6],"coefficients":"Z","unitary":null}\n', "homology as JSON")
tap.ok(line("homology C2 11 --format latex"):find("$H_{11}(C_{2}, Z) = Z/2$", 1, true), "as LaTeX")
tap.fails(function() cohomology("C4xC2", 2, over("Z", "<b>")) end,
    "the subgroups of index 2 are <a^2, b>, <a>, <a*b>", "another index lists those of index 2")
tap.fails(function() homology("A4", 2, over("Z", "<a,b>")) end, "has no subgroup of index 2",
    "a group without any")
tap.fails(function() cohomology("C2", 2, over "Q") end, "Z, Z/m or C^x", "unknown coefficients")

-- The cocycle of type III as a product of three characters
local K = cohomology("C2^3", 1, over "Z/2")
local a, b, c = table.unpack(K.basis)
local G, omega, agrees = K.group, convert(a * b * c, "C^x"), true
for _, g in ipairs(G:elements()) do
    for _, h in ipairs(G:elements()) do
        for _, k in ipairs(G:elements()) do
            agrees = agrees and omega(g, h, k) == (-1) ^ (g[1] * h[2] * k[3])
        end
    end
end
tap.ok(agrees, "the product has the values a_1 b_2 c_3 / 2")
tap.ok(omega == morita.cocycles.type3(G, 1, 2, 3), "and the class of type III")
tap.equal(center(omega).rank, 22, "so its centre has 22 anyons")
tap.ok(cup(a, b, c) == a * b * c and (a + b) ^ 2 == a ^ 2 + b * b, "cup, * and ^")
tap.ok(bockstein(a * b, "Z/2") == a ^ 2 * b + a * b ^ 2, "Sq^1 is a derivation")
tap.ok(a + a == K.zero and -a == a and 3 * a == a and a ~= b, "sums and comparison")
tap.equal({ a.degree, a.coefficients, a.order, a.cohomology == K, K.order },
    { 1, "Z/2", 2, true, 8 }, "fields")
tap.fails(function() return a + a * b end, "differ in their group, degree", "sums need one group")
tap.fails(function() return a:phase "a" end, "no phase", "integers have no phase")

-- No command may take such a class for its group, and so for an untwisted category.
local taken = {}
for _, command in ipairs(help().commands) do
    if not command.usage:find("[--coefficients A]", 1, true) and command.name ~= "quit" then
        for _, value in ipairs { a * b * c, K } do
            taken[#taken + 1] = pcall(morita[command.name], value) and command.name or nil
        end
    end
end
tap.equal(taken, {}, "other commands refuse classes with other coefficients")
tap.fails(function() cocycle("8.3.2", over "Z/2") end, "with coordinates", "a label has no Z/2")
tap.fails(function() cocycle(a, over "Z") end, "the options say Z", "options must agree")
tap.fails(function() cocycle(omega, over "Z/2") end, "the options say Z/2", "also with C^x")

-- Users' cocycles
local function carry(g, h)
    return (g[1] + h[1]) // 4
end
local Z = cohomology("C4", 2, over "Z")
tap.equal(Z:class(carry).coordinates, { 1 }, "the carry generates H^2(C4, Z)")
local shifted = Z:class(function(g, h)
    return -7 * carry(g, h) + g[1] ^ 2 + h[1] ^ 2 - (g * h)[1] ^ 2
end)
tap.equal({ shifted.coordinates[1], shifted("a^3", "a^3"), shifted.standard("a^3", "a^3") },
    { 1, 7, 1 }, "a class keeps its values")
tap.equal(trivialize(shifted - Z:class(carry) * -7).values, { 0, 1, 4, 9 }, "over Z")
tap.equal(class("C2", 2, { { 0, 0 }, { 0, 1 } }, over "Z/2").order, 2, "a nested table")
tap.fails(function() class("C2", 2, { { 1, 1 }, { 1, -1 } }, over "Z/2") end, "look like signs",
    "signs are not read mod 2")
tap.fails(function() Z:class(function() return 1 << 40 end) end, "2^31", "large integers")
tap.fails(function() Z:class(carry, 4) end, "no other modulus", "a modulus with Z")
local function fourth_power(g, h, k, l)
    return (-1) ^ (g[1] * h[1] * k[1] * l[1])
end
tap.equal(class("C2", 4, fourth_power).order, 1, "degree 4")
tap.equal(class("C2", 4, fourth_power, { unitary = "<>" }).order, 2, "degree 4, with time reversal")
tap.equal(trivialize(cohomology("C2", 4):class(fourth_power)).values[2][2][2] ^ 2, -1,
    "degree 4 is trivialised with its own values")

-- Files: what `cocycle` writes is read back, in each degree and with each kind of coefficients.
local folder <close> = run.folder()
local kinds = { over "C^x", over "Z", over "Z/4", over("C^x", "<a>"), over("Z", "<a>") }
local path, lost = folder.path .. "/values", {}
for k = 1, 4 do
    for _, options in ipairs(kinds) do
        local basis = cohomology("C4xC2", k, options).basis
        for _, format in ipairs(#basis > 0 and { "csv", "json" } or {}) do
            local sum = basis[1] + 2 * basis[#basis]
            cocycle(sum, { format = format, sparse = format == "csv", output = path })
            local read, result = pcall(class, "C4xC2", k, path, options)
            if not read or result ~= sum then
                lost[#lost + 1] = ("%d %s %s: %s"):format(k, options.coefficients, format, result)
            end
        end
    end
end
tap.equal(lost, {}, "files of values")
for text, message in pairs {
    ["[[0,0],[0,0.5]]"] = "must be an integer",
    ["[[1,1],[1,-1]]"] = "looks like a sign",
    ['{"modulus":4,"values":[[0,0],[0,1]]}'] = "states the modulus 4",
    ['{"values":[[0,0],[0,0]],"more":[[0,0],[0,1]]}'] = "more",
    ['{"re":[[0,0],[0,1]],"im":[[0,0],[0,1]]}'] = "no imaginary parts",
    ["[[0,0],[1,0]]"] = "not a cocycle",
} do
    folder:write("values", text)
    tap.fails(function() class("C2", 2, path, over "Z/2") end, message, "a file: " .. message)
end
folder:write("values", "g,h,value\na,a,1\n")
tap.equal(class("C2", 2, path, over "Z/2").order, 2, "a file whose one row looks like a header")
folder:write("values", "[0,3,2,1]")
tap.equal(class("C4", 1, path, over "Z/4").coordinates, { 3 }, "values that look like elements")
folder:write("values", "g,h,value\na,a,1\na,a,0\n")
tap.fails(function() class("C4", 2, path, over "Z") end, "another value", "a file: two values")

-- Maps between groups
local square = class("C2", 2, { 1 }, over("C^x", "<>"))
tap.equal(morita.type(restrict(square, "<>")), "class", "the unitary part has the trivial action")
local pulled = pullback(square, "C4 [a]")
tap.equal({ pulled.order, pulled("a", "a^3"), tostring(pulled.unitary) }, { 1, -1, "<a^2>" },
    "a pullback carries the composed values and the action")
local mu = trivialize(pulled).values -- at (a, a), d mu is mu(a) / (mu(a) mu(a^2))
tap.equal(mu[3], -1, "which trivialize splits")
tap.ok(inflate("C4", "<a^2>", square) == pulled, "inflating a class")
tap.ok(inflate("C4", "<a^2>", { 1 }, { degree = 2, unitary = "<a^2>" })("a", "a") == -1,
    "inflating coordinates")
tap.fails(function() inflate("C2^2", "<a>", { 1 }, { degree = 2, unitary = "<b>" }) end,
    "N lies in the unitary subgroup", "the action must pass to the quotient")
tap.equal(restrict(a + b, "<a,c>", { matrix = true }).matrix, { { 1, 0 }, { 0, 0 }, { 0, 1 } },
    "the matrix of a restriction")

-- Results outlive their operands, and long sums keep their classes.
local kept = pullback(cohomology("<x | x^3>", 2, over "Z").basis[1], "C9 [x]") ^ 2
local total = a
for _ = 1, 5000 do
    total = total + b
end
collectgarbage()
tap.equal(kept("a^2", "a", "a^2", "a^2"), 1, "values after their operands are collected")
tap.ok(total == a and total.standard "a" == 1, "a long sum")
tap.fails(function() return total "a" end, "standard cocycle", "whose own values are refused")

-- Extensions
local x, y = table.unpack(cohomology("C2^2", 1, over "Z/2").basis)
local Q, D = extension(x * x + x * y + y * y), extension(x * y)
tap.equal({ Q.id, D.id, Q.central, #Q.kernel }, { { 8, 4 }, { 8, 3 }, true, 2 }, "Q8 and D8")
tap.equal(pullback(x * y, D.projection).order, 1, "a class dies on its extension")
tap.ok(extension(y * y + x * y).projection ~= D.projection, "each result has its own projection")
tap.equal(extension("C128[1]", over "Z/4").order, 512, "past the catalogue")
tap.equal(line("extensions 'C3[1]' --json"):match '"order":9,"id":%[9,1%].*"map":"(.-)"', "C9 [a]",
    "C3[1] dies on C9")
tap.equal(extensions("C2[1]")[1].id, { 4, 1 }, "C2[1] dies on C4")
local dies = true
for _, X in ipairs { "8.5.2", "8.5.6", "D8[1,1,1]", "S3[1]", "A4[3]" } do
    for _, found in ipairs(extensions(X).extensions) do
        dies = dies and pullback(X, tostring(found.map)).order == 1
            and pcall(trivialize, pullback(X, found.map))
    end
end
tap.ok(dies, "each map serves, also when it is typed in again")
local none = extensions("C4[1]", { up_to = 15 })
tap.equal({ #none, none.searched, none.order_divisor }, { 0, 15, 16 }, "how far the search went")
tap.ok(line("extensions 'C16[1]'"):find "no group of order up to 255", "also in words")

-- Other names of the coefficients
for usual, names in pairs {
    ["Z/2"] = { "F2", "F_2", "GF(2)", "𝔽₂", "\\mathbb{F}_{2}", "ℤ/2ℤ", "Z / 2", "C2" },
    Z = { "ℤ", "$\\mathbb{Z}$" },
    ["C^x"] = { "C^×", "ℂ*", "\\mathbb{C}^{\\times}", "ℚ/ℤ" },
} do
    for _, name in ipairs(names) do
        tap.ok(cohomology("D8", 2, over(name)) == cohomology("D8", 2, over(usual)), name)
    end
end
tap.fails(function() cohomology("C4", 2, over "F4") end, "F4 is not Z/4", "a field is not Z/4")
tap.fails(function() cohomology("C4", 2, over "Z/1 2") end, "Z, Z/m or C^x", "1 2 is not 12")
tap.fails(function() return h3("C4").basis[1]^2 end, "written additively", "the square of a phase")
tap.fails(function() cohomology("C2", 2, over "U(1)_T") end, "unitary subgroup", "time reversal")
