-- What a physicist types first is answered, or refused with what to type.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"

for text, advice in pairs { ["D(S3)"] = "'center S3'", ["Z(Vec(S3))"] = "'center S3'",
    ["Z2^T"] = "--unitary <>", ["Z2 x Z_2T"] = "--unitary <a>", ["toric code"] = "centre of Z2",
    ["SU(2)_2"] = "only finite groups", ["C2[1] x Rep(S3)"] = "can be factors",
    ["toric.json"] = "toric.json", ["D(8"] = "column" } do
    tap.fails(function() center(text) end, advice, "center " .. text)
end
tap.fails(function() cohomology("Z2^T", 2) end, "--unitary <>", "cohomology Z2^T")
tap.equal(cohomology("Z2", 2, { unitary = "<>" }).invariants, { 2 }, "the Haldane chain")
tap.fails(function() algebras("S3", { symmetry = "Rep(S3)" }) end, "algebras Rep(D8)", "a symmetry")
tap.equal(help("central", "charge").page, "morita-identify.1", "no central extension")

-- Anyons can be typed as they are printed.
tap.equal(fusion("S3", "X3", "X4").products, fusion("S3", 3, 4).products, "fusion")
tap.equal(link("Z2", "hopf", "X2", "X_3").value, -1, "e around m")
tap.equal(symbols("S3", { block = "X3,X3,X3,X3" }).F, symbols("S3", { block = "3,3,3,3" }).F, "F")
tap.fails(function() cohomology("Z2", "X3") end, "must be an integer", "a degree is no anyon")

-- What depends on the centre alone takes Rep(G).
tap.equal(modular("Rep(S3)").S, modular("S3").S, "modular")
tap.equal(link("Rep(S3)", "hopf", 3, 4).value, -2, "link")
tap.equal(manifold("Rep(S3)", "T3").value, 8, "manifold")
tap.fails(function() symbols("Rep(S3)", { only = "R" }) end, "taken without a braiding", "R")

tap.equal({ manifold("Z2", "RP3").value, manifold("Z2[1]", "RP^3").value }, { 1, 0 },
    "RP3 tells the toric code from the double semion")
tap.equal(manifold("S3[1]", "S2xS1").value, 1, "one ground state on the sphere")
tap.equal(center(condense("S3", "X1+X2")).rank, 9, "going on from a condensation")

local twice = run.shell "morita center Z2 --m 2 --m 4"
tap.ok(twice.out:find "nu_4" and twice.err:find "only the last one counts", "an option given twice")
tap.equal(run.shell("morita center Z2 --m 2").err, "", "and once")
local formats = run.shell "morita center Z2 --json --format csv"
tap.ok(formats.out:find "^dim," and formats.err:find "json is left out", "two formats")

local spins = {}
for k, row in ipairs(center("Z2[1]", { spins = true }).rows) do
    spins[k] = tostring(row.spin)
end
tap.equal(spins, { "0", "0", "1/4", "3/4" }, "the spins of the double semion")
tap.ok(run.shell("morita center Z2 --spins --all").out:find "spin.* 1/2 ", "spins on a line")
