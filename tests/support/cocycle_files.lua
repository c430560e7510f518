-- Prints one cocycle in the many forms in which people keep them:
--     local files = dofile "tests/support/cocycle_files.lua"
local files = {}

local function range(n, item)
    local list = {}
    for i = 1, n do
        list[i] = item(i)
    end
    return list
end

local Sample = {}
Sample.__index = Sample

--- The category on shuffled elements 1 to n, with a random coboundary added. `w(g,h,k)` is an
--- integer over `modulus`. With `wild`, `z` and `turns` are in a gauge of no finite order.
function files.sample(notation, wild)
    local X = category(notation)
    local elements = group(X):elements()
    local n = #elements
    for i = n, 3, -1 do
        local j = math.random(2, i)
        elements[i], elements[j] = elements[j], elements[i]
    end
    local place = {}
    for i, g in ipairs(elements) do
        place[tostring(g)] = i
    end
    local s = setmetatable({ n = n, label = X.label, modulus = 2 * n }, Sample)
    s.words = range(n, function(i) return tostring(elements[i]) end)
    s.products = range(n, function(g)
        return range(n, function(h) return place[tostring(elements[g] * elements[h])] end)
    end)
    local function coboundary(random)
        local mu = range(n, function(g)
            return range(n, function(h) return (g == 1 or h == 1) and 0 or random() end)
        end)
        local T = s.products
        return function(g, h, k) return mu[h][k] - mu[T[g][h]][k] + mu[g][T[h][k]] - mu[g][h] end
    end
    local exact = coboundary(function() return math.random(s.modulus) end)
    local function drift() return wild and math.random() or 0 end
    local angle, size = coboundary(drift), coboundary(drift)
    function s.w(g, h, k)
        local p, q = X:phase(elements[g], elements[h], elements[k])
        return (p * s.modulus // q + exact(g, h, k)) % s.modulus
    end
    function s.turns(g, h, k) return s.w(g, h, k) / s.modulus + angle(g, h, k) end
    function s.z(g, h, k)
        local r, t = math.exp(size(g, h, k)), 2 * math.pi * s.turns(g, h, k)
        return r * math.cos(t), r * math.sin(t)
    end
    function s.fraction(g, h, k) return ("%d/%d"):format(s.w(g, h, k), s.modulus) end
    function s.root(g, h, k) return ("E(%d)^%d"):format(s.modulus, s.w(g, h, k)) end
    return s
end

--- The texts that `item` gives for 1 to n, joined.
function Sample:join(separator, item)
    return table.concat(range(self.n, item), separator)
end

--- The same for all triples, of which those that give nil are left out.
function Sample:triples(separator, item)
    local texts, n = {}, self.n
    for i = 0, n * n * n - 1 do
        texts[#texts + 1] = item(i // n // n + 1, i // n % n + 1, i % n + 1)
    end
    return table.concat(texts, separator)
end

function Sample:nested(value, brackets, separator)
    local open, close = (brackets or "[]"):match "(.)(.)"
    local function list(item) return open .. self:join(separator or ", ", item) .. close end
    return list(function(g)
        return list(function(h) return list(function(k) return value(g, h, k) end) end)
    end)
end

--- Rows g and columns h.
function Sample:matrix(between_rows, between_cells, cell)
    return self:join(between_rows, function(g)
        return self:join(between_cells, function(h) return cell(g, h) end)
    end)
end

function Sample:table(between_rows, between_cells)
    return self:matrix(between_rows, between_cells, function(g, h) return self.products[g][h] end)
end

function Sample:json_table()
    return "[[" .. self:table("],[", ",") .. "]]"
end

--- Prints complex values by a format with two numbers.
function Sample:complex(format)
    return function(g, h, k) return format:format(self.z(g, h, k)) end
end

--- The same with spaces around the sign, as MATLAB, Julia and Mathematica print it.
function Sample:spaced(format, unit)
    return function(g, h, k)
        local x, y = self.z(g, h, k)
        return format:format(x) .. (y < 0 and " - " or " + ") .. format:format(math.abs(y)) .. unit
    end
end

--- Rows of F symbols. In the pattern, a to f are indices and V is the value.
function Sample:symbols(pattern, value, between_rows)
    local T = self.products
    return self:triples(between_rows or "\n", function(a, b, c)
        local e = T[a][b]
        return (pattern:gsub("[a-fV]",
            { a = a, b = b, c = c, d = T[e][c], e = e, f = T[b][c], V = value(a, b, c) }))
    end)
end

--- Whole files with a group and exact values, by name.
function Sample:exact_files()
    local function quoted(g, h, k) return '"' .. self.fraction(g, h, k) .. '"' end
    local function json(rest) return ('{"table": %s,\n%s}'):format(self:json_table(), rest) end
    local function sparse(separator, format)
        return self:triples(separator, function(g, h, k)
            return self.w(g, h, k) ~= 0 and format:format(g, h, k, self.fraction(g, h, k)) or nil
        end)
    end
    local function record(item)
        return "{" .. self:join(", ", function(g) return ('"%d": %s'):format(g, item(g)) end) .. "}"
    end
    local function page(k, between_rows, value)
        return self:matrix(between_rows, " ", function(g, h) return value(g, h, k) end)
    end
    local assigned = "T = " .. self:json_table() .. ";\n"
    local matlab = "T = [" .. self:table("; ", " ") .. "]; % the products\nmodulus = "
        .. self.modulus .. ";\n"
    return {
        ["nested lists"] = json('"omega": ' .. self:nested(quoted)),
        ["a flat list"] = json('"values": [' .. self:triples(", ", quoted) .. "]"),
        ["rows"] = json('"values": [' .. sparse(",\n", '[%d, %d, %d, "%s"]') .. "]"),
        ["triples and values"] = json('"values": ['
            .. sparse(",\n", '[[%d, %d, %d], "%s"]') .. "]"),
        ["records"] = json('"cocycle": ['
            .. sparse(",\n", '{"g": %d, "h": %d, "k": %d, "value": "%s"}') .. "]"),
        ["keys of triples"] = json('"omega": {' .. sparse(",\n", '"%d,%d,%d": "%s"') .. "}"),
        ["keys with spaces"] = json('"omega": {' .. sparse(",\n", '"%d %d %d": "%s"') .. "}"),
        ["nested records"] = json('"omega": ' .. record(function(g)
            return record(function(h) return record(function(k) return quoted(g, h, k) end) end)
        end)),
        ["a record of matrices"] = json('"omega": ' .. record(function(g)
            return "[[" .. self:matrix("],[", ",", function(h, k) return quoted(g, h, k) end)
                .. "]]"
        end)),
        ["a keyed table"] = ('{"table": %s,\n"omega": %s}'):format(record(function(g)
            return record(function(h) return self.products[g][h] end)
        end), self:nested(quoted)),
        ["a dict of Python"] = "import numpy as np\nfrom fractions import Fraction\n" .. assigned
            .. "omega = {" .. sparse(",\n", "(%d, %d, %d): %s") .. "}\nprint(omega)\n",
        ["tuples of Python"] = assigned .. "omega = [" .. sparse(",\n", "(%d, %d, %d, %s)") .. "]",
        ["a Dict of Julia"] = assigned .. "omega = Dict("
            .. sparse(",\n", "(%d, %d, %d) => %s"):gsub("/", "//") .. ")",
        ["rules of Mathematica"] = assigned .. "omega = {" .. sparse(",\n", "{%d, %d, %d} -> %s")
            .. "}",
        ["assignments"] = assigned .. sparse("\n", "w[%d][%d][%d] := %s;"),
        ["equations below a table"] = self:table("\n", " ") .. "\n\n"
            .. sparse("\n", "omega(%d,%d,%d) = %s"),
        ["pages of MATLAB"] = matlab .. self:join("\n", function(k)
            return ("omega(:,:,%d) = [%s];"):format(k, page(k, ";\n", self.w))
        end),
        ["cat of MATLAB"] = matlab .. "omega = cat(3, "
            .. self:join(", ", function(k) return "[" .. page(k, "; ", self.w) .. "]" end) .. ");",
        ["an array of Julia"] = matlab .. "omega = ["
            .. self:join(";;; ", function(k) return page(k, "; ", self.w) end) .. "]",
        ["GAP and its functions"] = assigned .. "tab := " .. self:nested(self.root) .. ";;\n"
            .. "om := function(x, y, z) if x = 1 then return 1; fi;\n"
            .. '  for i in [1..2] do Print("end"); od; return tab[x][y][z]; end;;\n'
            .. "first := x -> tab[x][1][1];\n",
        ["exact F symbols"] = self:symbols("a b c d e f V", self.root),
        ["F symbols in JSON"] = '{"rank": ' .. self.n .. ', "F": ['
            .. self:symbols('[a,b,c,d,e,1,1,f,1,1,"V"]', self.root, ",\n") .. '], "R": null}',
    }
end

--- Whole files with a group and values in floating point, by name.
function Sample:float_files()
    local assigned = "T = " .. self:json_table() .. "\nomega = "
    local function real(format, unit)
        return function(g, h, k) return format:format(unit * self.turns(g, h, k)) end
    end
    local function pages(heading, value)
        return self:table("\n", " ") .. "\n" .. self:join("\n\n", function(k)
            return heading:format(k) .. "\n"
                .. self:matrix("\n", "   ", function(g, h) return value(g, h, k) end)
        end)
    end
    local function mathematica(g, h, k)
        return (self:spaced("%.15e", " I")(g, h, k):gsub("e%+?", "`16.*^"))
    end
    return {
        ["Python"] = assigned .. self:nested(self:complex "(%.17g%+.17gj)"),
        ["calls of complex"] = assigned .. self:nested(self:complex "complex(%.17g, %.17g)"),
        ["NumPy's scalars"] = assigned .. self:nested(self:complex "np.complex128(%.17g%+.17gj)"),
        ["NumPy's print"] = assigned .. self:nested(self:complex "%.8f  %+.8fj", "[]", "\n "),
        ["NumPy's repr"] = assigned .. "array(" .. self:nested(self:complex "%.8e%+.8ej")
            .. ", dtype=complex128)",
        ["Julia"] = assigned .. "ComplexF64["
            .. self:triples(", ", self:spaced("%.16f", "im")) .. "]",
        ["Julia's display"] = pages("[:, :, %d] =", self:complex "%.6f%+.6fim"),
        ["MATLAB's display"] = pages("omega(:,:,%d) =\n", self:spaced("%.6f", "i")),
        ["Mathematica"] = assigned .. self:nested(mathematica, "{}"),
        ["Complex of Mathematica"] = assigned
            .. self:nested(self:complex "Complex[%.12f, %.12f]", "{}"),
        ["pairs"] = assigned .. self:nested(self:complex "[%.12f, %.12f]"),
        ["records of parts"] = assigned .. self:nested(self:complex '{"re": %.12f, "im": %.12f}'),
        ["a flat list of pairs"] = assigned .. "[" .. self:triples(",", self:complex "[%.9f,%.9f]")
            .. "]",
        ["two lists of parts"] = ('{"table": %s, "real": %s, "imag": %s}'):format(self:json_table(),
            self:nested(self:complex "%.12f"),
            self:nested(function(g, h, k) return select(2, self.z(g, h, k)) end)),
        ["turns"] = assigned .. self:nested(real("%.12e", 1)),
        ["radians"] = assigned .. self:nested(real("%.12f", 2 * math.pi)),
        ["F symbols of AnyonWiki"] =
            self:symbols("a\tb\tc\td\te\tf\tV", self:complex "%.12f\t%.12f"),
        ["F symbols of TensorCategories"] = "# a comment\n"
            .. self:symbols("a, b, c, d, e, 1, 1, f, 1, 1, V", self:complex "%.30f, %.30f"),
        ["F symbols of CategoryData"] = "a b c d α e β μ f ν Re Im\n"
            .. self:symbols("a b c d 1 e 1 1 f 1 V", self:complex "%.20f %.20f"),
    }
end

--- Files of values alone, for the group that `table` prints, by name.
function Sample:value_files()
    local function rows(format, value)
        return self:triples("\n", function(g, h, k)
            return format:format(g, h, k, value(g, h, k))
        end)
    end
    local count = -1
    local function counted(g, h, k)
        count = (count + 1) % (self.n * self.n * self.n)
        return count .. "," .. self.fraction(g, h, k)
    end
    local function wide(between, row_end)
        return "g" .. between .. "h" .. between .. self:join(between, tostring) .. row_end
            .. self:matrix("", "", function(g, h)
                return g .. between .. h .. between
                    .. self:join(between, function(k) return self.fraction(g, h, k) end) .. row_end
            end)
    end
    return {
        ["one value to a line"] = "omega\n" .. self:triples("\n", self.fraction),
        ["counted values"] = "index,omega\n" .. self:triples("\n", counted),
        ["two parts to a line"] = self:triples("\n", self:complex "%.18e %.18e"),
        ["savetxt of complex values"] = self:triples("\n", self:complex " (%.18e%+.18ej)"),
        ["a row for each pair"] = self:matrix("\n", "\n", function(g, h)
            return self:join(" ", function(k) return self.fraction(g, h, k) end)
        end),
        ["a series of pandas"] = ",0\n" .. self:triples("\n", counted),
        ["lines of JSON"] = rows('{"g": %d, "h": %d, "k": %d, "value": "%s"}', self.fraction),
        ["tuples and values"] = rows("(%d, %d, %d) %s", self.fraction),
        ["colons before values"] = rows("%d %d %d : %s", self.fraction),
        ["columns of parts"] = "g,h,k,re,im\n" .. rows("%d,%d,%d,%s", self:complex "%.9f,%.9f"),
        ["parts without a header"] = rows("%d %d %d %s", self:complex "%.9f %.9f"),
        ["decimal commas"] = rows("%d;%d;%d;%s", self:complex "%.9f%+.9fi"):gsub("%.", ","),
        ["a header in a comment"] = "# k h g w\n"
            .. rows("%d %d %d %s", function(k, h, g) return self.fraction(g, h, k) end),
        ["a wide table with a title"] = "The cocycle of my paper, table 2\n\n" .. wide(",", "\n")
            .. "Checked on Monday\n",
        ["a tabular"] = "\\begin{table}\\centering\n\\begin{tabular}{ll|*{9}{c}}\\toprule % rule\n"
            .. wide(" & ", " \\\\ \\midrule\n"):gsub("(%d+)/(%d+)", "$\\frac{%1}{%2}$")
            .. "\\end{tabular}\n\\caption{A cocycle}\\end{table}\n",
    }
end

return files
