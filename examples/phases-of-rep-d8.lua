-- The phases of a chain whose symmetry is Rep(D8), which is no group. Each phase is a condensable
-- algebra in the centre of D8.
local phases = algebras "Rep(D8)"
print(phases)

local function of_type(name)
    local found = {}
    for _, A in ipairs(phases) do
        if A.phase == name then
            found[#found + 1] = A
        end
    end
    return found
end

--- The gapped phases into which a gapless one can be deformed: the Lagrangian algebras above it.
local function gapped_above(A)
    local above, found = { [A.number] = true }, {}
    for _, B in ipairs(phases) do
        for _, covered in ipairs(B.covers) do
            above[B.number] = above[B.number] or above[covered]
        end
        if above[B.number] and B.module then
            found[#found + 1] = B
        end
    end
    return found
end

print "\nThere are 11 gapped phases. Three have one vacuum: the three fibre functors of Rep(D8)."
assert(#phases == 38 and #of_type "SPT" == 3 and #of_type "SSB" == 8)

print "\nAn intrinsically gapless phase cannot be gapped without gaining vacua:"
for _, name in ipairs { "igSPT", "igSSB" } do
    for _, A in ipairs(of_type(name)) do
        local vacua = morita.tables.map(gapped_above(A), function(B) return B.vacua end)
        print(("%s %d has %d, and its gapped neighbours have %s"):format(
            name, A.number, A.vacua, table.concat(vacua, " and ")))
        assert(math.min(table.unpack(vacua)) > A.vacua)
    end
end

print "\nThe igSPT phase leaves the double semion: what still acts is C2 with its anomaly."
local igSPT = of_type "igSPT"
local left = condense("D8", igSPT[1].number)
print(left)
assert(#igSPT == 1 and left.condensed == "2.1.2")

print "\nFor the Hasse diagram: morita draw algebras 'Rep(D8)' --output phases.pdf"
