-- Mignard and Schauenburg, arXiv:1708.06538, section 3.2: for a 2-cocycle alpha of order n, the
-- alpha-projective characters of G are the ordinary characters of the central extension G_alpha on
-- which the central roots of unity act as themselves. morita builds no extension, so compare.
local tables = morita.tables

--- The value of an ordinary character at any element.
local function value(result, character, x)
    for k, class in ipairs(result.classes) do
        for _, t in ipairs(x.group:elements()) do
            if t * class.element == x * t then
                return character.values[k]
            end
        end
    end
end

for _, name in ipairs { "C2^2", "C3^2", "D8", "A4" } do
    local G = group(name)
    local alpha = cohomology(G, 2).basis[1]
    local projective = characters(alpha)
    print(projective)

    local n = alpha.order
    local roots = group("C" .. n)
    local z = roots.generators[1]
    local extension = morita.gmn.extension(roots, G, nil, function(g, h)
        local numerator, denominator = alpha:phase(g, h)
        return z ^ (numerator * n // denominator)
    end)
    local function pair(root, g) return extension:elements()[(g.index - 1) * n + root.index] end

    local ordinary = characters(extension)
    local tautological = tables.filter(ordinary.characters, function(chi)
        return value(ordinary, chi, pair(z, G.identity)) == chi.degree * E(n)
    end)
    local restricted = tables.map(tautological, function(chi)
        return tables.map(projective.classes, function(class)
            return value(ordinary, chi, pair(roots.identity, class.element))
        end)
    end)
    assert(tables.same(restricted, tables.map(projective.characters, function(chi)
        return chi.values
    end)))
    print(("The extension is %s. This table comes from %d of its %d characters.\n")
        :format(extension.name, #tautological, #ordinary.characters))
end
