-- The commands link and manifold: their arguments, and values that are known by counting.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"

local function line(text)
    local done = run.shell('"$MORITA" ' .. run.quote(text):gsub(" ", "' '"))
    return done.out .. done.err
end

tap.equal(link("S3", "unknot").values, { 1, 1, 2, 2, 2, 2, 3, 3 }, "the unknot is the dimension")
tap.equal(link("S3", "trefoil", 7).value, 9, "the trefoil has 9 colourings by transpositions")
tap.equal(link("S3", { 1, -2, 1, -2 }, 7).value, 3, "the figure-eight knot has 3")
tap.equal(link("C3[1]", { -1, -1 }).values, modular("C3[1]").S, "the negative Hopf link is S")
tap.equal(link("S3", {}, 3, 7, { strands = 2 }).value, 6, "an unlink")
tap.equal(link("A4", "whitehead", { 9, 5 }).value, link("A4", "whitehead").values[9][5],
    "one colouring agrees with the table")
tap.equal(link("S3", "borromean").components, 3, "the Borromean rings have three components")

tap.equal(line "manifold C5[1] L(5,1)", "Z(L(5,1)) = sqrt(5)/5\n", "L(5,1)")
tap.equal(line "manifold C5[1] L(5, 2)", "Z(L(5,2)) = -sqrt(5)/5\n", "L(5,2)")
tap.equal(line "manifold C3[1] L(3,1) --format latex",
    "Z(L(3,1)) = $\\frac{1+2\\zeta_{3}}{3}$\n\n", "LaTeX sets the value as mathematics")
tap.equal(line "manifold S3 S3", "Z(S3) = 1/6\n", "S3 is a group and a manifold")
tap.equal(line "manifold C3[1] hopf -2 -2", line "manifold C3[1] [1,1] [-2,-2]", "framings")
tap.equal(manifold("C3[1]", "hopf", -2, -2).value, manifold("C3[1]", "L(3,1)").value,
    "the chain -2, -2 is L(3,1)")
tap.equal(manifold("A5", "trefoil", 1).value, cyclotomic(121, 60), "the Poincare sphere")
tap.equal(manifold("Q8[1]", "unknot", 0).value, 1, "S^2 x S^1")

tap.equal({ compare("55.1.3", "55.1.4").borromean, compare("Q8", "D8").borromean }, { true, false },
    "compare says when the Borromean tensor separates")

for part, action in pairs {
    ["did you mean trefoil"] = function() link("S3", "trefoyl") end,
    ["as many colours"] = function() link("S3", "hopf", 1) end,
    ["1 to 8"] = function() link("S3", "trefoil", 9) end,
    ["0 is no letter"] = function() link("S3", { 1, 0 }) end,
    ["at least 3 strands"] = function() link("S3", "borromean", { strands = 2 }) end,
    ["1024^3 colourings"] = function() link("C32", "borromean") end,
    ["steps, past the limit"] = function() manifold("S5", { 1, 2, 3, 4, 5, 6, 7 }, 0) end,
    ["coprime"] = function() manifold("S3", "L(4,2)") end,
    ["two integers"] = function() manifold("S3", "L(4)") end,
    ["go with a braid"] = function() manifold("S3", "T3", 1) end,
    ["as many framings"] = function() manifold("S3", "trefoil") end,
} do
    tap.fails(action, part, "refused: " .. part)
end
