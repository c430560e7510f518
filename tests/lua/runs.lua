-- Runs that are saved, killed, resumed, split into shards and merged.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"
local here <close> = run.folder()
local top = run.shell("pwd").out:match("[^\n]+")

local function same(command, expected, name)
    local result = here:shell(command)
    tap.ok(result.status == 0 and result.out == expected and #expected > 0, name, result.err)
end

local function refused(command, parts, name)
    local result = here:shell(command)
    local named = result.status == 1 and result.out == ""
    for _, part in ipairs(parts) do
        named = named and result.err:find(part, 1, true)
    end
    tap.ok(named, name, result.err)
end

local text = here:shell("morita classify 16").out
local json = here:shell("morita --json classify 16 --invariants").out
same("morita classify 16 --out deep/whole", text, "--out prints what a plain run does")
same("touch -d 2001-01-01 deep/whole/* && morita classify 16 --out deep/whole && " ..
    "find deep/whole -type f -mtime -1", text, "a second run writes nothing")
same("morita classify 6..9 --out range >/dev/null && morita classify 6..9 --merge range",
    here:shell("morita classify 6..9").out, "a folder holds a range of orders")

local sizes = {}
for _, shard in ipairs { 1, 3 } do
    local line = here:shell(
        ("morita --json classify 16 --out parts --shard %d/3"):format(shard)).out
    sizes[#sizes + 1] = tonumber(line:match('"shard_orbits":(%d+)'))
end
tap.ok(math.abs(sizes[1] - 328 / 3) < 2 and math.abs(sizes[2] - 328 / 3) < 2, "balanced shards")
refused("morita classify 16 --merge parts", { "missing", "order-16-part-002.json", "--shard 2/3" },
    "a merge names the missing parts and their shard")
here:shell("morita classify 16 --out parts --shard 2/3")
same("morita classify 16 --merge parts", text, "merged text is that of a single run")
same("morita --json classify 16 --merge parts --invariants", json, "so is merged JSON")

local name = "parts/order-16-part-007.json"
local sound = here:read(name)
for _, case in ipairs {
    { "an empty file", "", "damaged" },
    { "a cut file", sound:sub(1, #sound // 2), "damaged" },
    { "a changed leader", (sound:gsub('"leaders": %[%d+', '"leaders": [0')), "checksum" },
    { "a missing key", (sound:gsub('"labels"', '"label"')), "damaged" },
    { "another list of categories", (sound:gsub('"labels": "', "%00")), "foreign" },
    { "a later version", (sound:gsub('"version": 1', '"version": 3')), "version 3" },
    { "another part", here:read("parts/order-16-part-008.json"), "part 8 of order 16" },
    { "another order", here:read("range/order-8-part-007.json"), "part 7 of order 8" },
    { "other JSON", "[1]", "foreign" },
} do
    here:write(name, case[2])
    refused("morita classify 16 --merge parts", { name, case[3] }, "a merge names " .. case[1])
    refused("morita classify 16 --out parts", { name, case[3] }, "a run names " .. case[1])
end
here:write(name, "\u{FEFF}" .. sound:gsub("\n", "\r\n"))
same("morita classify 16 --merge parts", text, "a part survives a trip through Windows")
here:write("parts/notes.json", "{}")
tap.ok(here:shell("morita classify 16 --merge parts").err:find("notes.json", 1, true),
    "other files are named")
refused("morita classify 16 --merge nowhere", { "nowhere", "No such" }, "no folder")
refused("morita classify 16 --out parts/notes.json", { "notes.json", "Not a directory" },
    "a file for a folder")

-- With a limit of 0 on the size of files, every write fails as on a full disk.
here:shell("morita classify 16 --out full --shard 1/4")
local full = here:shell(
    "(trap '' XFSZ; ulimit -f 0; morita classify 16 --out full; echo status $?) 2>&1 | cat")
tap.ok(full.out:find("cannot write.*status 1"), "a full disk is an error", full.out)
same("ls -A full | wc -l", "15\n", "it leaves only whole parts")
same("morita classify 16 --out full", text, "and the run resumes")

local killed = here:shell([[
for attempt in 1 2 3 4 5; do # on a busy machine the run may end first
    rm -rf killed
    morita --threads 1 classify 32 --out killed >/dev/null & job=$!
    while [ ! -e killed/order-32-part-002.json ] && kill -0 $job; do :; done
    kill -9 $job; wait $job; status=$?
    [ $status = 0 ] || break
done
echo $status]])
tap.equal(killed.out, "137\n", "a run is killed part way")
same("morita classify 32 --out killed", here:shell("morita classify 32").out,
    "it resumes to the same output")

local script = run.quote(top .. "/examples/classify-parallel.sh")
same("HOME=$PWD " .. script .. " 16 'by parallel' 5 --will-cite", text,
    "the example for GNU parallel")
same("morita classify 4 --merge " .. run.quote(top .. "/tests/data/run-version-1"),
    here:shell("morita classify 4").out, "a folder of format version 1 opens")
