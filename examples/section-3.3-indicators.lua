-- Mignard and Schauenburg, arXiv:1708.06538, section 3.3: Frobenius-Schur indicators of pointed
-- categories, of their centres and of group-theoretical categories, and the exponent.
local tables = morita.tables

local function lcm(a, b)
    local multiple = a
    while multiple % b ~= 0 do
        multiple = multiple + a
    end
    return multiple
end

-- On C7 : C3 the values are not real, so a wrong sign in a formula would show.
local X = category "C7:C3[1]"
local G, pointed, double = X.group, indicators(X), center(X)

print "The pointed category: nu_m(g) is pi_{-m}(g) if g^m = 1, and else 0."
print(pointed)
for _, simple in ipairs(pointed.simples) do
    local g, inverse_of_pi = simple.element, 1
    for m = 1, pointed.exponent do
        inverse_of_pi = inverse_of_pi * X(g, g ^ -m, g)
        if simple.indicators[m] then
            assert(simple.indicators[m] * inverse_of_pi == (g ^ m == G.identity and 1 or 0))
        end
    end
end

print "\nIts centre:"
print(double)

local from_subgroups, order_of_t = 1, 1
for _, g in ipairs(G:elements()) do
    from_subgroups = lcm(from_subgroups, g.order * restrict(X, G:subgroup(g)).class_order)
end
for _, simple in ipairs(double.simples) do
    order_of_t = lcm(order_of_t, select(2, simple.twist:phase()))
end
print(("\nThe lcm of |C| |omega_C| over the cyclic subgroups C is %d, and T has order %d.")
    :format(from_subgroups, order_of_t))
assert(from_subgroups == double.exponent and order_of_t == double.exponent)

print "\nThe group-theoretical category of S4 and its Sylow 2-subgroup, with a cocycle of order 3:"
local Y = category(4 * h3 "S4".basis[2])
local sylow = tables.filter(modules(Y), function(M) return M.subgroup_order == 8 end)[1]
local C = gtc(Y, sylow.subgroup)
print(C)

-- The sum of dim(V) nu_m(V) over the simple objects is a Morita invariant.
local function weighted_sum(result, m)
    local sum = 0
    for _, simple in ipairs(result.simples) do
        sum = sum + (simple.dim or 1) * simple.indicators[m]
    end
    return sum
end
for m in pairs(C.simples[1].indicators) do
    assert(weighted_sum(C, m) == weighted_sum(indicators(Y), m))
end

print "\nWith the trivial cocycle and H = G it is Rep(G), whose nu_2 tells D8 from Q8."
for _, case in ipairs { { "D8", 1 }, { "Q8", -1 } } do
    local H = group(case[1])
    local plane = gtc(H, H:subgroup(table.unpack(H.generators))).simples[5]
    print(("%s: nu_2 = %s in dimension %d"):format(case[1], plane.indicators[2], plane.dim))
    assert(plane.dim == 2 and plane.indicators[2] == case[2])
end
