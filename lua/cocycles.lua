-- The standard 3-cocycles on a product of cyclic groups of orders n_1, n_2, ..., whose elements
-- a, b, c have exponents 0 <= a_i < n_i:
--
--     type I     a_i floor((b_i + c_i) / n_i) / n_i      of order n_i
--     type II    a_i floor((b_j + c_j) / n_j) / n_i      of order gcd(n_i, n_j)
--     type III   a_i b_j c_l / gcd(n_i, n_j, n_l)        of order gcd(n_i, n_j, n_l)
--
-- Those with i < j < l are a basis of H^3.
local morita = require "morita"

local cocycles = {}

--- One, two or three distinct factors, for the types I, II and III, and a coefficient.
---@class cocycles.Term
---@field [integer] integer
---@field times? integer 1 if left out

local function gcd(a, b)
    return b == 0 and a or gcd(b, a % b)
end

--- The group, and the orders of its factors.
local function factors(G)
    G = morita.type(G) == "group" and G or morita.group(G)
    if not pcall(function() return assert(G.identity.exponents) end) then
        error(("%s is not written as a product of cyclic groups, such as C4 x C2"):format(G), 3)
    end
    local orders = {}
    for i, generator in ipairs(G.generators) do
        orders[i] = generator.order
    end
    return G, orders
end

--- What is wrong with a term, if anything.
local function fault(term, orders)
    if type(term) ~= "table" or #term < 1 or #term > 3 then
        return "a term lists one, two or three factors"
    end
    local seen = {}
    for _, i in ipairs(term) do
        if not orders[i] then
            return ("there is no factor %s: the group has %d"):format(i, #orders)
        elseif seen[i] then
            return ("factor %d stands twice in one term"):format(i)
        end
        seen[i] = true
    end
    if not math.tointeger(term.times or 1) then
        return ("the coefficient %s is no integer"):format(term.times)
    end
end

local function order_of(term, orders)
    local order = 0
    for _, i in ipairs(term) do
        order = gcd(orders[i], order)
    end
    return order
end

--- The term as a function of three lists of exponents, with values in units of 1/modulus.
local function formula(term, orders, modulus)
    local i, j, l = term[1], term[2] or term[1], term[3]
    local denominator = l and order_of(term, orders) or orders[i]
    local unit = math.tointeger(term.times or 1) % denominator * (modulus // denominator)
    if l then
        return function(a, b, c) return unit * a[i] * b[j] * c[l] end
    end
    return function(a, b, c) return unit * a[i] * ((b[j] + c[j]) // orders[j]) end
end

--- The category whose cocycle is the sum of the terms: {{1, times = 2}, {1, 2}, {1, 2, 3}}.
---@param G any a product of cyclic groups, or its name
---@param terms cocycles.Term[]
---@return any category
function cocycles.sum(G, terms)
    local group, orders = factors(G)
    local modulus, formulas, exponents = group.order, {}, {}
    for k, term in ipairs(terms) do
        local message = fault(term, orders)
        if message then
            error(message, 2)
        end
        formulas[k] = formula(term, orders, modulus)
    end
    for _, x in ipairs(group:elements()) do
        exponents[x] = x.exponents
    end
    return morita.category(group, function(a, b, c)
        local value = 0
        for _, f in ipairs(formulas) do
            value = value + f(exponents[a], exponents[b], exponents[c])
        end
        return value % modulus
    end, modulus)
end

--- The category with k times the cocycle of type I on factor i.
---@param G any
---@param i integer
---@param k? integer
---@return any category
function cocycles.type1(G, i, k)
    return cocycles.sum(G, { { i or false, times = k } })
end

--- The category with k times the cocycle of type II on the factors i and j.
---@param G any
---@param i integer
---@param j integer
---@param k? integer
---@return any category
function cocycles.type2(G, i, j, k)
    return cocycles.sum(G, { { i or false, j or false, times = k } })
end

--- The category with k times the cocycle of type III on the factors i, j and l.
---@param G any
---@param i integer
---@param j integer
---@param l integer
---@param k? integer
---@return any category
function cocycles.type3(G, i, j, l, k)
    return cocycles.sum(G, { { i or false, j or false, l or false, times = k } })
end

--- The terms of a basis of H^3, by type and then by factors, each with its `order`.
---@param G any
---@return cocycles.Term[]
function cocycles.basis(G)
    local _, orders = factors(G)
    local basis, shorter = {}, { {} }
    for _ = 1, 3 do
        local terms = {}
        for _, start in ipairs(shorter) do
            for i = (start[#start] or 0) + 1, #orders do
                local term = { table.unpack(start) }
                term[#term + 1] = i
                term.order = order_of(term, orders)
                if term.order > 1 then
                    terms[#terms + 1], basis[#basis + 1] = term, term
                end
            end
        end
        shorter = terms
    end
    return basis
end

return cocycles
