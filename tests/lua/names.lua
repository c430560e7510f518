-- Names, matrices and additive elements, as words on a line and as Lua values.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"

local function typed(line)
    return run.shell(("echo %s | %s/morita"):format(run.quote(line), run.quote(run.build)))
end

local D8 = "[[0,1],[1,0]],[[1,0],[0,-1]]"
tap.equal(group(D8).id, { 8, 3 }, "matrices in a string")
tap.equal(group({ { { E(8), 0 }, { 0, 1 } }, { { 1, 0 }, { 0, -1 } } }).id, { 16, 5 }, "in tables")

for _, row in ipairs {
    { "group " .. D8, "SmallGroup(8,3)" },
    { "cohomology [[0, 1], [1, 0]], [[1, 0], [0, -1]] 2", "= Z/2" },
    { "category " .. D8, "8.3.1" },
    { "category [[E(3)]][1]", "3.1.2" },
    { "compare C2 wr C2 Dih(4)", "tensor equivalent" },
    { "group (C2 wr C2) wr C2", "SmallGroup(128,928)" },
    { 'group ExtraspecialGroup(32,"+")', "SmallGroup(32,49)" },
    { "cohomology 2^{1+4}_+ 2", "(Z/2)^5" },
    { "category AbelianGroup([2,2])", "4.2.1" },
    { "group 2.A5", "SmallGroup(120,5)" },
    { "group 2.A4 x C2", "SmallGroup(48,32)" },
    { "category C2 x (C3[1])", "of order 3," },
    { "category (C2 x C3)[1]", "of order 6," },
    { "category C2 x C4[1,0,0]", "of order 2," },
    { "category (C2[1] x S3)@2", "dimension 12" },
    { 'x = "C2"\nprint(orbits ( x )[2])', "2.1.2" },
    { "pullback C2[1] Q8 [a,1]", "8.4.1" },
    { "pullback C2[1] C4 [+1]", "4.1.1" },
    { "trivialize C4xC2 <(2,0),(0,1)>", "a^2*b" },
} do
    local result = typed(row[1])
    tap.ok(result.out:find(row[2], 1, true) and result.err == "", row[1], result.out .. result.err)
end

for _, row in ipairs {
    { "category [[1,1],[0,1]]", "infinite group", 1 },
    { "center [[1,0],[0]]", "this row has length 1", 1 },
    { "pullback C2[1] C2xC2 [1,0]", "1 is ambiguous", 1 },
    { "group 7:3", "as in C7", 1 },
    { "category C2 x C3[1]", "to twist only its last factor, write C2 x (C3[1])", 0 },
    { "trivialize C4 <1>", "1 is read as the identity", 0 },
    { "cocycle C4[1] 1 2 3", "1 is read as the identity", 0 },
} do
    local result = typed(row[1])
    tap.ok(result.err:find(row[2], 1, true) and (result.status == 0) == (row[3] == 0), row[1],
        result.err)
end

tap.equal(cocycle("C4[1]", 1, 2, 3), cocycle("C4[1]", "a", "a^2", "a^3"), "numbers are exponents")
