-- Runs shell commands in which `morita` is the program under test:
--     local run = dofile "tests/support/run.lua"
local run = {}

function run.quote(text)
    return "'" .. text:gsub("'", "'\\''") .. "'"
end

function run.read(path)
    local file <close> = io.open(path, "rb")
    return file and file:read("a")
end

--- The folder that holds the program.
run.build = (function()
    local program = os.getenv("MORITA") or arg[-1]
    local pipe <close> = assert(io.popen("cd " .. run.quote(program:match("^.*/")) .. " && pwd"))
    return pipe:read("l")
end)()

--- Gives `out`, `err` and `status`, which is 128 + N after signal N.
function run.shell(command)
    local errors = os.tmpname()
    local pipe = assert(io.popen(("PATH=%s:$PATH; exec </dev/null 2>%s\n%s")
        :format(run.quote(run.build), errors, command)))
    local out = pipe:read("a")
    local _, how, code = pipe:close()
    local err = run.read(errors)
    os.remove(errors)
    return { out = out, err = err, status = how == "signal" and 128 + code or code }
end

local Folder = {}
Folder.__index = Folder

--- An empty folder, which is removed when it is closed.
function run.folder()
    return setmetatable({ path = run.shell("mktemp -d").out:match("[^\n]+") }, Folder)
end

function Folder:shell(command)
    return run.shell(("cd %s || exit\n%s"):format(run.quote(self.path), command))
end

function Folder:read(name)
    return run.read(self.path .. "/" .. name)
end

function Folder:write(name, text)
    local file <close> = assert(io.open(self.path .. "/" .. name, "wb"))
    assert(file:write(text))
end

function Folder:__close()
    os.execute("rm -rf " .. run.quote(self.path))
end

return run
