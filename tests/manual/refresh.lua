-- Usage: build/morita tests/manual/refresh.lua [--slow] FILE...     (from the top folder)
-- Replaces each output in the examples of the files that differs from what morita prints now.
local examples = dofile "tests/manual/examples.lua"

local with_slow = arg[1] == "--slow" and table.remove(arg, 1)

for _, path in ipairs(arg) do
    local page = examples.read(path)
    local steps, changed = examples.run(page, with_slow), false
    for k = #steps, 1, -1 do
        local step = steps[k]
        if not examples.agrees(step) then
            print(("%s:%d: %s"):format(path, step.line, step.text))
            for _ = 1, #step.expected do
                table.remove(page.lines, step.from)
            end
            for i, line in ipairs(step.printed) do
                local indent = line == "" and "" or step.indent
                table.insert(page.lines, step.from + i - 1, indent .. page.syntax.encode(line))
            end
            changed = true
        end
    end
    if changed then
        local file <close> = assert(io.open(path, "w"))
        assert(file:write(table.concat(page.lines, "\n"), "\n"))
    end
end
