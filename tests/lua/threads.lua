-- No result depends on the number of threads. `make test-threads` runs this under ThreadSanitizer.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"
local here <close> = run.folder()

for _, command in ipairs { "classify 2..27 --invariants", "classify 32", "classify 55 --invariants",
    "classify 24 --out run$n", "center 'S5[0,1]'", "modular 16.11.20", "modules 16.11.1",
    "algebras 64.138.2 --brief", "algebras 64.138.2 --counts" } do
    local function with(threads)
        return here:shell(("n=%d; morita --json --threads $n %s"):format(threads, command))
    end
    local one, many = with(1), with(5)
    tap.ok(one.status == 0 and many.status == 0 and one.out == many.out, command,
        one.err .. many.err)
end
