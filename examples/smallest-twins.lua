-- Twins are condensable algebras that are made of the same anyons and yet differ. This finds the
-- smallest order that has twins, and the smallest that has Lagrangian twins. Morita equivalent
-- categories have the same algebras, so one from each class is enough.

--- The first category in which the count with this key is not 0.
local function first_with(key)
    for order = 1, math.maxinteger do
        for _, class in ipairs(classify(order).members) do
            if algebras(class[1], { counts = true, twins = true })[key] > 0 then
                return category(class[1])
            end
        end
    end
end

local X = first_with "twin_count"
print(("The first twins are those of %s, on %s:"):format(X.label, X.name))
print(algebras(X, { twins = true }))
assert(X.label == "24.13.14")

X = first_with "lagrangian_twin_count"
print(("\nThe first Lagrangian twins are those of %s, on %s:"):format(X.label, X.name))
print(algebras(X, { twins = true }))
assert(X.label == "32.43.2")
