-- Usage: morita tests/bench/coefficients.lua [GROUP]
-- Prints the lines that tests/data/coefficients.g has HAP compute, in another order: for one group,
-- or for all of order 2 to 32.
local function print_line(G, unitary, name)
    local columns = { G.id[1], G.id[2], unitary and group(unitary).id[2] or 0, name }
    local options = { coefficients = name ~= "H" and name or nil, unitary = unitary }
    for k = 1, 4 do
        local invariants = (name == "H" and homology or cohomology)(G, k, options).invariants
        columns[#columns + 1] = "[" .. table.concat(invariants, ",") .. "]"
    end
    print(table.concat(columns, " "))
end

local function sweep(G)
    for _, name in ipairs { "H", "Z", "Z/2", "Z/3", "Z/4" } do
        print_line(G, nil, name)
    end
    for _, U in ipairs(subgroups(G)) do
        if 2 * U.order == G.order then
            print_line(G, U, "H")
            print_line(G, U, "Z")
            if G.order <= 18 then
                print_line(G, U, "Z/12")
            end
        end
    end
end

if arg[1] then
    return sweep(group(arg[1]))
end
for order = 2, 32 do
    for _, G in ipairs(groups(order)) do
        sweep(group(G.label))
    end
end
