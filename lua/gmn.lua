-- The Morita equivalence of Goff, Mason and Ng.
--
-- Let G be an extension of Q by an abelian group N, with the product
-- (m,x)(n,y) = (m (x>n) eta(x,y), xy), and let zeta be a 3-cocycle on Q. The characters A of N are
-- a right Q-module by (a<x)(n) = a(x>n), and E is the split extension with the product
-- (x,a)(y,b) = (xy, (a<y) b). Then G with the inflation of zeta is Morita equivalent to E with
--
--     omega((x,a), (y,b), (z,c)) = a(sigma(eta(y,z))) zeta(x,y,z)
--
-- for any automorphism sigma of N that commutes with Q.
local morita = require "morita"

local gmn = {}

--- The Cayley table on the pairs (i,j), 1 <= i <= m and 1 <= j <= n. The pair (i,j) is its element
--- number (i-1) n + j.
local function table_of_pairs(m, n, product)
    local rows = {}
    for p = 0, m * n - 1 do
        local row = {}
        for q = 0, m * n - 1 do
            local i, j = product(p // n + 1, p % n + 1, q // n + 1, q % n + 1)
            row[q + 1] = (i - 1) * n + j
        end
        rows[p + 1] = row
    end
    return rows
end

local function as_group(G)
    return morita.type(G) == "group" and G or morita.group(G)
end

--- The extension of Q by N, and N as its subgroup.
---@param N any an abelian group, or its name
---@param Q any a group, or its name
---@param action? fun(x: any, n: any): any x>n; trivial if left out
---@param eta? fun(x: any, y: any): any a normalised 2-cocycle with values in N; likewise
---@return any G
---@return any subgroup
function gmn.extension(N, Q, action, eta)
    N, Q = as_group(N), as_group(Q)
    if not N.abelian then
        error(("%s is not abelian"):format(N.name), 2)
    end
    local kernel, quotient = N:elements(), Q:elements()
    local rows = table_of_pairs(Q.order, N.order, function(i, j, k, l)
        local x, m, y, n = quotient[i], kernel[j], quotient[k], kernel[l]
        local product = m * (action and action(x, n) or n) * (eta and eta(x, y) or N.identity)
        return (x * y).index, product.index
    end)
    local is_group, G = pcall(morita.group, rows)
    if not is_group then
        error("the action and eta define no extension: " .. G, 2)
    elseif G:elements()[1] ~= G.identity then
        error("eta is not normalised", 2)
    end
    return G, G:subgroup(table.unpack(G:elements(), 1, N.order))
end

--- The characters of N, the trivial one first. Each maps the elements to integers mod |N|.
local function characters_of(N)
    local copy, embedding = N:group()
    local characters = {}
    for class in morita.cohomology(copy, 1):classes() do
        local a = {}
        for _, n in ipairs(copy:elements()) do
            local numerator, denominator = class:phase(n)
            a[embedding(n)] = numerator * N.order // denominator
        end
        table.insert(characters, class.order == 1 and 1 or #characters + 1, a)
    end
    return characters
end

--- E, on the pairs of an index in Q and an index in the list of characters.
local function split_extension(Q, N, characters, section)
    local function key(value_at)
        local values = {}
        for i, n in ipairs(N.generators) do
            values[i] = value_at(n) % N.order
        end
        return table.concat(values, " ")
    end
    local index, quotient = {}, Q:elements()
    for i, a in ipairs(characters) do
        index[key(function(n) return a[n] end)] = i
    end
    return morita.group(table_of_pairs(Q.order, N.order, function(i, j, k, l)
        local a, b, lift = characters[j], characters[l], section[k]
        local product = key(function(n) return a[lift * n / lift] + b[n] end)
        return (quotient[i] * quotient[k]).index, index[product]
    end))
end

--- Whether sigma is an automorphism of N that commutes with conjugation by its parent.
local function is_module_automorphism(sigma, N)
    for _, n in ipairs(N:elements()) do
        local image = sigma(n)
        if not N:contains(image) or image.order ~= n.order then
            return false
        end
        for _, m in ipairs(N.generators) do
            if sigma(m * n) ~= sigma(m) * image then
                return false
            end
        end
        for _, g in ipairs(N.parent.generators) do
            if sigma(g * n / g) ~= g * image / g then
                return false
            end
        end
    end
    return true
end

--- Both sides of the theorem: the category on G, and the one on E.
---@param N any an abelian normal subgroup of a group G
---@param zeta? any a class of H^3(G/N) or its coordinates; zero if left out
---@param sigma? fun(n: any): any the identity if left out
---@return any inflated
---@return any split
function gmn.pair(N, zeta, sigma)
    if morita.type(N) ~= "subgroup" or not (N.abelian and N.normal) then
        error(("%s is not an abelian normal subgroup"):format(N), 2)
    elseif sigma and not is_module_automorphism(sigma, N) then
        error(("sigma is not an automorphism of %s that commutes with G"):format(N), 2)
    end
    local G = N.parent
    local Q, projection = G:quotient(N)
    zeta = zeta or morita.h3(Q).zero
    local inflated = morita.inflate(G, N, zeta)
    zeta = morita.h3(Q):class(type(zeta) == "table" and zeta or zeta.coordinates)

    local quotient, section, eta = Q:elements(), { G.identity }, {}
    for i = 2, Q.order do
        section[i] = projection:preimage(quotient[i])
    end
    for i, y in ipairs(quotient) do
        eta[i] = {}
        for j, z in ipairs(quotient) do
            local n = section[i] * section[j] / section[(y * z).index]
            eta[i][j] = sigma and sigma(n) or n
        end
    end

    local characters = characters_of(N)
    local E = split_extension(Q, N, characters, section)
    local x_of, a_of = {}, {}
    for p, e in ipairs(E:elements()) do
        x_of[e], a_of[e] = (p - 1) // N.order + 1, characters[(p - 1) % N.order + 1]
    end
    local function omega(e, f, g)
        local x, y, z = x_of[e], x_of[f], x_of[g]
        local numerator, denominator = zeta:phase(quotient[x], quotient[y], quotient[z])
        return a_of[e][eta[y][z]] * Q.order + numerator * G.order // denominator
    end
    return morita.category(inflated), morita.category(E, omega, G.order)
end

return gmn
