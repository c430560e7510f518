-- The command draw: each picture is read back and compared with what it shows.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"
local tables = morita.tables

-- ---- The heat map ----

--- The matrices in a picture, T and then S, with a colour and a value in each cell that is painted.
local function grids(svg)
    local found = {}
    for body in svg:gmatch('crispEdges">\n(.-)</svg>') do
        local grid = {}
        for colour, path, title in body:gmatch('fill="(#%x+)" d="(.-)"><title>(.-)</title>') do
            for j, i, width in path:gmatch("M(%d+) (%d+)h(%d+)") do
                for k = 1, tonumber(width) do
                    local place = ("%d,%d"):format(i + 1, j + k)
                    assert(not grid[place], "a cell is painted twice")
                    grid[place] = { colour = colour, value = cyclotomic(title) }
                end
            end
        end
        found[#found + 1] = grid
    end
    return table.unpack(found)
end

for _, X in ipairs { "C1", "S3", "C5[1]", "C7:C3[1]", "Q8[1]" } do
    local data, T, S = modular(X), grids(draw("modular", X).text)
    local agree = true
    for i = 1, data.rank do
        agree = agree and T["1," .. i].value == data.T[i]
        for j = 1, data.rank do
            local cell = S[i .. "," .. j]
            agree = agree and (cell and cell.value or 0) == data.S[i][j]
        end
    end
    tap.ok(agree, "the heat map holds S and T: " .. X)
end

local colour_of = {}
for _, cell in pairs(select(2, grids(draw("modular", "C4").text))) do
    colour_of[tostring(cell.value)] = cell.colour
end
tap.equal(colour_of, { ["1"] = "#1e80e1", i = "#e11ee1", ["-1"] = "#e1801e", ["-i"] = "#1ee11e" },
    "1, i, -1 and -i are blue, magenta, orange and green")
tap.ok(draw("modular", "C7:C3[1]").text == run.read("man/s-matrix.svg"),
    "man/s-matrix.svg is current", "run: morita draw modular 'C7:C3[1]' --output man/s-matrix.svg")
tap.fails(function() draw("modular", "C33") end, "limit of 1024", "a rank past the limit")

-- ---- Graphs ----

local function edges(dot)
    local list = {}
    for a, b in dot:gmatch('"?([%d.]+)"? %-%- "?([%d.]+)') do
        list[#list + 1] = a .. "-" .. b
    end
    return list
end

tap.ok(tables.same(edges(draw("modules", "C2^2").text),
    { "2-1", "3-1", "4-1", "5-2", "5-3", "5-4", "6-2", "6-3", "6-4" }), "the diagram for C2^2")
tap.ok(tables.same(edges(draw("modules", "C8").text), { "2-1", "3-2", "4-3" }), "a chain for C8")
tap.fails(function() draw("modules", "C2^5") end, "4590 module categories", "too many nodes")

local dot, expected = draw("classes", 8).text, {}
for _, class in ipairs(classify(8).members) do
    for i = 2, #class do
        expected[#expected + 1] = class[i - 1] .. "-" .. class[i]
    end
end
tap.ok(tables.same(edges(dot), expected), "the components are the Morita classes")
tap.equal(select(2, dot:gsub("%[label=", "")), 47, "each category is a node")
tap.equal(draw("classes", "Q8").text, dot, "a category stands for its order")
tap.fails(function() draw("classes", 1 << 40) end, "1 to 255", "an order past the limit")
tap.fails(function() draw("modules", 8) end, "needs a category", "an order for a category")

-- ---- Users' text ----

local A6 = "<a,b|a^2,b^4,(a*b)^5,(a*b^2)^5>"
tap.ok(draw("modular", A6).text:find(">Modular data of &lt;a,b|a^2,b^4,(a*b)^5,(a*b^2)^5&gt;,", 1,
    true), "the brackets of a presentation are text in SVG")
