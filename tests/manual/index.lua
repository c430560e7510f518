-- Writes the list of commands in morita(1) from the command table: `make index`.
local index = dofile "tests/manual/overview.lua"
local run = dofile "tests/support/run.lua"

local page = index.renew(run.read "man/morita.1")
local file <close> = assert(io.open("man/morita.1", "w"))
assert(file:write(page))
