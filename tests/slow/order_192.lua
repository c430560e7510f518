-- Order 192 through a folder: a stored part opens, and the classes stream in text, JSON and Lua.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"
local here <close> = run.folder()

local categories, classes = run.read("man/counts.csv"):match("\n192,1543,(%d+),(%d+),")
local stored = run.read "tests/data/run-version-2/order-192-part-204.json"
here:shell("mkdir run")
here:write("run/order-192-part-204.json", stored)

local text = here:shell(
    "morita classify 192 --all --out run --output all.txt && head -n 1 all.txt && wc -l <all.txt")
local heading, lines = text.out:match("^([^\n]*)\n%s*(%d+)")
tap.equal(heading, ("order 192: 1543 groups, %s categories, %s Morita classes")
    :format(categories, classes), "a run resumes from a part of format version 2")
tap.equal(tonumber(lines), classes + 2, "the text has a row for each class")
tap.equal(text.err, "", "a saved run gives no warning")

local json = here:shell([[morita --json classify 192 --merge run | tr , '\n' | grep -c '"192\.']])
tap.equal(tonumber(json.out), tonumber(categories), "the JSON has each label")

local result = classify(192, { merge = here.path .. "/run" })
tap.equal(#result.members, tonumber(classes), "Lua gets each class")
