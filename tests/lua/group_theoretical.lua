-- The values X@K, Rep(G) and Vec(G), and the commands brpic, categories and hopf.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"
local here <close> = run.folder()

local function field(list, key)
    local values = {}
    for i, item in ipairs(list) do
        values[i] = item[key]
    end
    return values
end

local function sorted(list)
    table.sort(list)
    return list
end

-- Comparing

local function verdict(X, Y)
    local result = compare(X, Y)
    return { result.tensor_equivalent, result.morita_equivalent }
end

tap.equal(verdict("Rep(D8)", "Rep(Q8)"), { false, false }, "Rep(D8) and Rep(Q8) are neither")
tap.equal(verdict("Rep(C4)", "C4"), { true, true }, "Rep(C4) and C4 are both")
tap.equal(verdict("Rep(S3)", "S3"), { false, true }, "Rep(S3) and S3 are only Morita equivalent")
tap.equal(verdict("Vec(D8)", "D8"), { true, true }, "Vec(D8) is D8")
tap.equal(verdict(gtc("D8", "<b>"), "Rep(D8)"), { true, true }, "the result of gtc is a value")
tap.equal(verdict("Rep(A6)", "Rep(PSL(2,9))"), { true, true }, "comparing needs no labels")
tap.equal(verdict("Rep(64.232)", "Rep(64.236)"), { true, true }, "two groups with one Rep")
local seen, distinct = {}, 0
for number = 1, 14 do
    local name = category(("Rep(16.%d)"):format(number)).name
    distinct, seen[name] = distinct + (seen[name] and 0 or 1), true
end
tap.equal(distinct, 14, "the groups of order 16 have different categories of representations")

-- Reading

tap.equal(category("Rep(Q8)").name, "8.3.5@3", "a name has the first label of its class")
tap.equal(category("D8@2").name, "8.5.2@1", "a pointed dual has its own label")
tap.equal(tostring(category "Rep(S3)"), "6.1.1@2", "a value prints as its name")
tap.equal(category("Rep(A6)").name, nil, "there is no name outside the catalogue")
tap.equal(center("Rep(S3)").rows, center("S3").rows, "the centre of a dual")
tap.equal(indicators("D8@3").rows, gtc("D8", 3).rows, "its indicators are those of gtc")
tap.equal(#modules "D8@1", 11, "X@1 is X, also where only a pointed category will do")
local kept = category(gtc("C4xC2", "<a^2,b>", { 1 }))
collectgarbage()
tap.equal(kept:indicators().rows, gtc("C4xC2", "<a^2,b>", { 1 }).rows, "a kept value keeps its mu")
tap.ok(type(gtc("S3", 2)) == "table" and #gtc("S3", 2) == 3, "the result of gtc is still a table")
tap.equal(here:shell("echo 'X = category Q8\nk = 6\ncategory X@k' | morita").out:match "^%S+",
    "8.3.5@3:", "X and K may be variables")
tap.equal(here:shell("morita save C4[1] a@2 >/dev/null && morita category a@2").out:match "^%S+",
    "4.1.2", "a file is read even if its name looks like X@K")

for _, name in ipairs { "modules", "cocycle", "group", "h3", "orbits", "characters" } do
    tap.fails(function() _G[name]("D8@3") end, "a pointed category is needed", name .. " refuses")
    category "Rep(S3)"
    tap.fails(_G[name], "a pointed category is needed", name .. " refuses a current X@K")
end
for text, part in pairs {
    ["D8@12"] = "they are 1 to 11", ["D8@0"] = "they are 1 to 11", ["D8@x"] = "an integer",
    ["@3"] = "needs a pointed category", ["D8@3@2"] = "a pointed category is needed",
    ["Rep(D8[1,0,0])"] = "has a twist", ["Rep(S3) x C2"] = "stands alone", ["Rep("] = "one group",
    ["Rep(H8)"] = "H8 is a Hopf algebra", ["12.4.1@3/10"] = "is a Hopf algebra",
    ["C^S3"] = "is a Hopf algebra", [("Vec_"):rep(5000) .. "D8"] = "stands alone",
    ["D8" .. ("@1"):rep(5000)] = "needs a pointed category",
} do
    tap.fails(function() center(text) end, part, text:sub(1, 20) .. " is refused")
end
tap.fails(function() compare("Rep(S3)", "S3", { certificate = here.path .. "/proof.json" }) end,
    "for pointed categories", "no certificate is written for another question")

-- Fusion rings

tap.equal(#fusion "Vec(S3)", 36, "all ordered pairs of X@K are listed")
tap.equal(fusion("Rep(A4)", 4, 4)[1].summands, {
    { simple = 1, multiplicity = 1 }, { simple = 2, multiplicity = 1 },
    { simple = 3, multiplicity = 1 }, { simple = 4, multiplicity = 2 },
}, "the square of the standard representation of A4")

-- Brauer-Picard groups

local D8 = brpic "D8"
tap.equal({ D8.order, D8.id, D8.soft, #D8.anyon_orbits }, { 24, { 24, 12 }, 1, 7 }, "brpic D8")
for _, orbit in ipairs(D8.module_orbits) do
    for _, K in ipairs(orbit) do
        tap.equal(category("D8@" .. K).name, category("D8@" .. orbit[1]).name, "the name of " .. K)
    end
end
for _, X in ipairs { "A4", "C2^2", "32.43" } do
    local B = brpic(X)
    tap.equal(group(B.group:match "^Group%((.*)%)$").id, B.id, "the generators for " .. X)
end
tap.equal(brpic("C2^3").id, nil, "no id outside the catalogue")
tap.ok(here:shell("morita --format gap brpic C2").out:find("group := Group((2,3))", 1, true),
    "GAP gets a group")
tap.equal(brpic("C2[1]").group, "Group(())", "the trivial group")
tap.fails(function() brpic "C300" end, "limit of 65536", "a large centre is refused")

-- Lists

for X, ranks in pairs { C4 = { 4, 4 }, S3 = { 3, 6 }, D8 = { 5, 8, 8 }, Q8 = { 5, 8, 8, 8 },
    A4 = { 4, 6, 12 }, ["27.3"] = { 11, 27, 27 } } do
    tap.equal(sorted(field(categories(X), "rank")), ranks, "the ranks in the class of " .. X)
end
tap.equal(categories("8.5.4").categories, categories("Rep(Q8)").categories, "one list for a class")
tap.equal(field(categories "D8", "fiber_functors"), { 2, 0, 3 }, "Rep(D8) has three fiber functors")

local eight = hopf(8)
tap.equal(sorted(field(eight, "name")), sorted { "C[C8]", "C[C4 x C2]", "C[C2^3]", "C[D8]", "C^D8",
    "C[Q8]", "C^Q8", "H8 (Kac-Paljutkin)" }, "the Hopf algebras of dimension 8")
for _, H in ipairs(eight) do
    if H.name:find "Kac" then
        tap.equal({ H.irreducibles, H.dual_irreducibles, H.self_dual, H.group_likes_id },
            { { 1, 1, 1, 1, 2 }, { 1, 1, 1, 1, 2 }, true, { 4, 2 } }, "Kac-Paljutkin")
    elseif H.name == "C[Q8]" then
        tap.equal({ eight[H.dual].name, H.category, H.group_likes_id },
            { "C^Q8", category("Rep(Q8)").name, { 8, 4 } }, "a group algebra")
    end
end
tap.equal(field(hopf "4..6", "count"), { 2, 1, 3 }, "a range")
tap.fails(function() hopf "120..130" end, "dimension 128", "a range is refused before it starts")
tap.fails(function() hopf(0) end, "at least 1", "dimension 0")

-- Runs

local json = here:shell("morita --json hopf 12").out
local function merged(folder)
    return here:shell("morita --json hopf 12 --merge " .. folder)
end
here:shell("morita hopf 12 --out run --shard 1/2")
tap.ok(merged("run").err:find("--shard 2/2", 1, true), "a merge names the missing shard")
here:shell("morita hopf 12 --out run --shard 2/2")
tap.ok(#json > 0 and merged("run").out == json, "a merge prints what a single run does")
tap.equal(here:shell("rm run/hopf-12-part-001.json; morita --json hopf 12 --out run").out, json,
    "a run resumes")
here:write("run/hopf-12-part-001.json",
    (here:read("run/hopf-12-part-001.json"):gsub('"classes": %[', "%01")))
tap.ok(merged("run").err:find "part%-001.json is damaged", "a changed part is refused")
tap.equal(run.shell("morita --json hopf 6 --merge tests/data/hopf-run-version-1").out,
    run.shell("morita --json hopf 6").out, "version 1 of the format opens")
tap.fails(function() hopf("D8", { out = here.path }) end, "go with a dimension", "no class run")

for _, text in ipairs { "Vec_D8", "Vec_{D8}" } do
    tap.ok(category(text) == category "Vec(D8)", text)
end
for _, name in ipairs { "H8", "Vec_G" } do
    tap.ok(here:shell(("morita -c '%s = category C3' -c 'h3 %s'"):format(name, name)).out
        :find "= Z/3", "a variable may be called " .. name)
end
tap.ok(here:shell("morita fusion S3 3 3").out:find "^in the centre", "whose rules these are")
tap.ok(here:shell("morita hopf 16.13").out:find "C%[16%.13%] +1^8, 2^2 +1^16 +16%.13 ",
    "group-likes that share their name with another group are given by number")
tap.ok(category "Vec_{D8}[1,0,0]" == category "Vec(D8[1,0,0])", "coordinates after a subscript")
