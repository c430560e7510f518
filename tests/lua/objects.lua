-- Groups, elements, subgroups, homomorphisms, classes, categories and cyclotomics in Lua.
local tap = dofile "tests/support/tap.lua"

do -- groups and elements
    local G = group "D8"
    tap.equal({ G.order, #G, G.id, G.name, G.abelian }, { 8, 8, { 8, 3 }, "D8", false }, "fields")
    tap.ok(G == group "D8" and group(8, 3) == group { 8, 3 }, "one object for one notation")
    tap.equal({ morita.type(G), morita.type(G.a), morita.type(1) },
        { "group", "element", "number" },
        "morita.type")
    local seen, count, laws = {}, 0, true
    for i, x in ipairs(G:elements()) do
        laws = laws and x.index == i and x ^ x.order == G.identity and x ^ -1 == x.inverse and
            G(tostring(x)) == x
        for _, y in ipairs(G:elements()) do
            count = count + (seen[x * y] and 0 or 1)
            seen[x * y] = true
            laws = laws and x * y / y == x
        end
    end
    tap.ok(laws, "the laws of a group, and words that read back")
    tap.equal(count, 8, "equal elements are one key")
    tap.equal("<" .. G.a ^ 2 .. ">", "<a^2>", "concatenation")
    tap.equal({ #G:conjugacy_classes(), G:automorphisms().order }, { 5, 8 }, "classes and Aut")
    tap.fails(function() return G.a * group("Q8").a end, "different groups", "mixed groups")
    tap.fails(function() return G.a + G.b end, "cannot add", "no sum of elements")
    tap.fails(function() return G.a.exponents end, "product of cyclic", "no exponents in D8")
    tap.fails(function() getmetatable(G).__newindex(G, "order", 1) end, "cannot be", "read-only")
    tap.fails(function() return G.elements() end, "':'", "a method without its object")
    tap.fails(function() return group(16.10) end, "quotes", "a float is no group")
end

do -- exponents follow the factors as they were written
    local G = group "C2 x C3 x C4"
    local x = G:element(1, 2, 3)
    tap.equal({ x.exponents, x[2], #x, x.order }, { { 1, 2, 3 }, 2, 3, 12 }, "exponents")
    tap.equal((x * G { 1, 2, -2 }).exponents, { 0, 1, 1 }, "exponents add")
    tap.fails(function() return G:element(1, 2) end, "3 exponents", "too few exponents")
end

do -- a Cayley table keeps its order, wherever the identity is
    local rows = { { 3, 1, 2 }, { 1, 2, 3 }, { 2, 3, 1 } }
    local G, products = group(rows), {}
    for i, x in ipairs(G:elements()) do
        products[i] = {}
        for j, y in ipairs(G:elements()) do
            products[i][j] = (x * y).index
        end
    end
    tap.equal({ products, G.identity.index, G.id }, { rows, 2, { 3, 1 } }, "group(rows)")
    tap.ok(not pcall(group, { { 1, 2 }, { 2, 2 } }), "a table that is no group")
    tap.fails(function() group { { 1, 2 }, { 2, "1]]" } } end, "row 2", "text in a table")
end

do -- subgroups and homomorphisms
    local G = group "S4"
    local A, V = G:derived(), G:subgroup("(1,2)(3,4)", "(1,3)(2,4)")
    tap.equal({ A.order, A.index, V.normal, V.abelian, V.parent }, { 12, 2, true, true, G },
        "fields")
    tap.equal({ V < A, A < V, V <= V, V == G:subgroup(V:elements()) }, { true, false, true, true },
        "inclusion")
    local Q, p = G:quotient(V)
    local copy, i = A:group()
    tap.equal({ Q.id, copy.id, p.kernel, i.image }, { { 6, 1 }, { 12, 3 }, V, A }, "quotient")
    tap.equal((p * i).image.order, 3, "composition")
    tap.equal({ p(p:preimage(Q.generators[1])), i:preimage "(1,2)" }, { Q.generators[1] },
        "preimage")
    tap.ok(G:homomorphism(Q, p.images) == p, "a homomorphism from its images")
    tap.ok(Q:isomorphism "S3" and not Q:isomorphism "C6", "isomorphism")
    tap.ok(not pcall(function() return group("C3"):homomorphism("C2", { "a" }) end), "no such map")
    tap.equal({ V:contains "(1,4)(2,3)", V:normalizer().order, G:centralizer("(1,2)").order },
        { true, 24, 4 }, "contains, normalizer, centralizer")
end

do -- classes
    local H = h3 "C4 x C2"
    local count, c = 0, H:class { 1, 0, 3 }
    for _ in H:classes() do
        count = count + 1
    end
    tap.equal({ count, H.order, #H.basis }, { 16, 16, 3 }, "all classes")
    tap.ok(c + c == 2 * c and c - c == H.zero and -c == c * 3, "arithmetic")
    tap.ok(math.maxinteger * c == -c and math.mininteger * c == H.zero, "large multiples")
    tap.ok(H:class(function(...) return c(...) end) == c, "a class from its own values")
    tap.ok(category(c) == c and category(c).class == c, "a class as a category")
    tap.fails(function() return c + h3("C2").zero end, "different", "classes of two groups")
    tap.fails(function() return c("a", "b") end, "degree 3", "too few elements")
    tap.fails(function() return H:class { 1 } end, "3 coordinates", "too few coordinates")
    tap.fails(function() center(cohomology("C2^2", 2).zero) end, "degree 3", "a class of degree 2")
    tap.equal(cohomology("C3^2", 2):class(function(x, y) return x[1] * y[2] end, 3).order, 3,
        "a 2-cocycle from a formula")
end

do -- cocycles from formulas and tables
    local X = category("C2^3", function(a, b, c) return (-1) ^ (a[1] * b[2] * c[3]) end)
    tap.equal({ compare(X, "D8").morita_equivalent, X:center().rank, #modules(X).modules },
        { true, 22, 11 }, "type III")
    tap.equal({ X("a", "b", "c"), X("b", "a", "c") }, { -1, 1 }, "the given values are kept")

    local G = group "C6"
    local function carry(a, b, c) return a[1] * ((b[1] + c[1]) // 6) end
    local function mu(a, b) return (a[1] + 2) * (b[1] * b[1] + 1) end
    local Y, by_index, by_element = category(G, carry, 6), {}, {}
    for i, a in ipairs(G:elements()) do
        by_index[i], by_element[a] = {}, {}
        for j, b in ipairs(G:elements()) do
            by_index[i][j], by_element[a][b] = {}, {}
            for k, c in ipairs(G:elements()) do
                local d_mu = mu(b, c) - mu(a * b, c) + mu(a, b * c) - mu(a, b)
                by_index[i][j][k] = 5 * carry(a, b, c) + d_mu
                by_element[a][b][c] = E(6) ^ carry(a, b, c)
            end
        end
    end
    tap.equal(Y.class_order, 6, "the generator of H^3(C6)")
    tap.ok(category(G, by_index, 30) == Y, "a table, with a coboundary that is not normalised")
    tap.ok(category(G, by_element) == Y, "a table of roots, by elements")

    local function bad(a, b, c) return a[1] * b[1] * b[1] * c[1] end
    local _, message = pcall(category, G, bad, 6)
    local g, h, k, l = message:match("fails at %((.-), (.-), (.-), (.-)%)")
    g, h, k, l = G(g), G(h), G(k), G(l)
    tap.ok((bad(h, k, l) - bad(g * h, k, l) + bad(g, h * k, l) - bad(g, h, k * l) + bad(g, h, k))
        % 6 ~= 0, "the identity does fail at the quadruple")
    tap.fails(function() category(G, { [0] = {} }, 6) end, "start at 1", "a table from 0")
    tap.fails(function() h3(G):class { [0] = 1, 2 } end, "list from 1", "coordinates from 0")
    tap.fails(function() center(G, { [G.a] = 1 }) end, "list from 1", "no table is ignored")
    by_index[2][3] = nil
    tap.fails(function() category(G, by_index, 30) end, "no value at", "a table with a gap")
    tap.fails(function() category(G, carry) end, "give a modulus", "exponents with no modulus")
    tap.fails(function() category(G, carry, 0) end, "modulus must", "a modulus of 0")
    tap.fails(function() category(G, function() return 0.5 end, 2) end, "integers", "a fraction")
    tap.fails(function() category(G, function() error "mine" end) end, "mine", "the user's error")
    tap.fails(function() category("C2^9", carry, 2) end, "limited", "too many values")
end

do -- cyclotomics
    local z = E(8) + E(8) ^ -1
    tap.equal({ z * z, E(3) + E(3, 2), E(4) ^ 2, E(2) }, { 2, -1, -1, -1 }, "integers are integers")
    tap.equal(({ [E(4)] = "i" })[(1 + E(4)) / (1 - E(4))], "i", "equal numbers are one key")
    tap.equal({ tostring(1 + E(4)), z:format "gap" }, { "1+i", "E(8)-E(8)^3" }, "text")
    tap.equal({ z:galois(3), z:conductor(), E(5):conjugate(), (3):conjugate() },
        { -z, 8, E(5, 4), 3 },
        "Galois action")
    tap.ok(1 < z and z < cyclotomic(3, 2) and z <= z, "order")
    tap.ok(math.abs(z:tofloat() - 2 ^ 0.5) < 1e-15, "floats")
    tap.equal({ { E(12, 9):phase() }, { z:phase() } }, { { 3, 4 }, {} }, "phases")
    tap.equal(E(4) * 0.5, cyclotomic "i/2", "an exact float")
    tap.fails(function() return E(4) * (1 / 3) end, "not exact", "an inexact float")
    tap.fails(function() return E(4) < 1 end, "real", "no order off the real line")
    tap.fails(function() return E(4) / 0 end, "zero", "division by zero")
    tap.fails(function() return E(4) ^ 0.5 end, "integer", "no roots by ^")
end

do -- results, options and errors
    local Z = center "Q8"
    tap.equal({ Z.simples[1].indicators[4], Z.simples[1].twist }, { 1, 1 }, "keys are integers")
    tap.ok(tostring(Z):find "^rank 22" and morita.render(Z, "json"):find '^{"rank":22,', "render")
    tap.equal({ #orbits "Q8", tostring(orbits("Q8")[2]) }, { 8, "8.4.2" }, "a result as a list")
    tap.equal({ #classify "2..4", classify { 4, invariants = true }.modular_data }, { 3, 7 },
        "range")
    group "S3"
    tap.equal(h3().invariants, { 6 }, "the current group")
    tap.fails(function() center(nil) end, "is nil", "nil is not the current category")
    tap.fails(function() center("Q8", { al = true }) end, "did you mean --all", "a wrong option")
    tap.fails(function() group "C2\0x" end, "NUL", "a string with a NUL")
    local loop = {}
    loop[1] = loop
    tap.fails(function() h3(loop) end, "nested", "a table that holds itself")
    local here = ("objects.lua:%d: "):format(debug.getinfo(1, "l").currentline + 1)
    local _, message = pcall(h3, "Q7")
    tap.ok(message:find(here, 1, true), "errors carry the file and line", message)
    tap.equal(morita.inspect { 1, "a", x = { E(4) }, [5] = loop },
        '{1, "a", [5] = {{...}}, x = {i}}',
        "inspect")
end

do -- objects keep alive what they refer to; the sanitizers watch for the rest
    local function parts(modulus)
        local G = group { { 0, 1 }, { 1, 0 } }
        local X = category(G, function(a, b, c) return a.index * b.index * c.index // 8 end,
            modulus)
        return G.generators[1], select(2, G:quotient {}), center(X), category(category(X))
    end
    tap.ok(not pcall(parts, 4), "a failure half way")
    local x, p, Z, X = parts(2)
    for n = 1, 40 do
        group("C" .. n)
        coroutine.resume(coroutine.create(parts), 4)
    end
    collectgarbage()
    collectgarbage()
    tap.equal({ (x * x).order, p(x).order, X(x, x, x), X.label }, { 1, 2, -1, "2.1.2" }, "objects")
    tap.ok(tostring(Z):find "^rank 4", "a result can still be shown")
end
