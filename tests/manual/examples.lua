-- Finds the examples in a man page or a Markdown file, and runs them.
--
-- An example is a block of lines "morita> LINE" (continued by "   ...> ") or "$ COMMAND" (continued
-- by "> "), each followed by its output. A line "..." stands for any lines. The examples of a page
-- run in one shell, in an empty folder with links to examples/ and tests/. A comment "slow" or
-- "not run" on the line before a block marks it.
local run = dofile "tests/support/run.lua"

local examples = {}

local roff = {
    marker = '^%.\\" (.*)$',
    decode = function(line)
        local glyphs = { aq = "'", ha = "^", ti = "~", dq = '"', ga = "`" }
        line = line:gsub("\\%((..)", glyphs)
        return (line:gsub("\\(.)", { e = "\\", ["&"] = "", ["-"] = "-" }))
    end,
    encode = function(line)
        return (line:gsub("\\", "\\e"):gsub("^[.']", "\\&%0"))
    end,
}

--- The first and last line of the block that opens at line i, its indent, and where to go on.
function roff.block(lines, i)
    if lines[i]:find("^%.Bd %-literal") then
        local last = i
        while lines[last + 1] ~= ".Ed" do
            last = last + 1
        end
        return i + 1, last, "", last + 1
    end
end

local markdown = {
    marker = "^<!%-%- (.*) %-%->$",
    decode = function(line) return line end,
    encode = function(line) return line end,
}

function markdown.block(lines, i)
    local last = i
    if lines[i]:find("^```") then
        while not lines[last + 1]:find("^```") do
            last = last + 1
        end
        return i + 1, last, "", last + 1
    elseif lines[i]:find("^    %S") then
        for j = i, #lines do
            if lines[j]:find("^    ") then
                last = j
            elseif lines[j] ~= "" then
                break
            end
        end
        return i, last, "    ", last
    end
end

local function read_steps(page, first, last, indent, mark)
    local step
    for i = first, last do
        local line = page.syntax.decode(page.lines[i]:sub(#indent + 1))
        local command, input = line:match("^%$ (.*)"), line:match("^morita> (.*)")
        local more = step and #step.expected == 0 and
            line:match(step.is_command and "^> ?(.*)" or "^   %.%.%.> ?(.*)")
        if command or input then
            step = { text = command or input, is_command = command ~= nil, expected = {} }
            step.line, step.from, step.indent, step.mark = i, i + 1, indent, mark
            table.insert(page.steps, step)
        elseif more then
            step.text, step.from = step.text .. "\n" .. more, i + 1
        elseif step then
            table.insert(step.expected, line)
        end
    end
end

--- The lines of a file, and the steps of its examples.
function examples.read(path)
    local page = { lines = {}, steps = {}, syntax = path:find("%.md$") and markdown or roff }
    for line in io.lines(path) do
        table.insert(page.lines, line)
    end
    local i, mark = 1, nil
    while i <= #page.lines do
        local first, last, indent, after = page.syntax.block(page.lines, i)
        if first then
            read_steps(page, first, last, indent, mark)
        end
        if page.lines[i] ~= "" then
            mark = page.lines[i]:match(page.syntax.marker)
        end
        i = (after or i) + 1
    end
    return page
end

local function trimmed(lines)
    local copy = table.move(lines, 1, #lines, 1, {})
    while copy[#copy] == "" do
        copy[#copy] = nil
    end
    return copy
end

--- Runs the steps, the slow ones too if asked, and gives them back with what they `printed`.
function examples.run(page, with_slow, format)
    local chosen, input = {}, {}
    for _, step in ipairs(page.steps) do
        local starts_shell = step.is_command and step.text == "morita"
        if step.mark ~= "not run" and (with_slow or step.mark ~= "slow") and not starts_shell then
            table.insert(chosen, step)
            local command = ("do os.execute(%q) end"):format("exec </dev/null; " .. step.text)
            table.insert(input, (step.is_command and command or step.text) .. '\nprint "\\1"\n')
        end
    end
    local folder <close> = run.folder()
    folder:write(".input", table.concat(input))
    local session = folder:shell('ln -s "$OLDPWD/examples" "$OLDPWD/tests" . && ' ..
        ("morita --format %s --interactive <.input 2>&1"):format(format or "text"))
    local next_output = session.out:gmatch("(.-)\1\n")
    for _, step in ipairs(chosen) do
        step.printed = {}
        for line in (next_output() or "(the shell has ended)\n"):gmatch("([^\n]*)\n?") do
            table.insert(step.printed, line)
        end
        step.printed = trimmed(step.printed)
    end
    return chosen
end

local function matches(expected, i, printed, j)
    if expected[i] == "..." then
        return matches(expected, i + 1, printed, j) or
            (j <= #printed and matches(expected, i, printed, j + 1))
    end
    return expected[i] == printed[j] and (i > #expected or matches(expected, i + 1, printed, j + 1))
end

function examples.agrees(step)
    return matches(trimmed(step.expected), 1, step.printed, 1)
end

--- Every file of the manual.
function examples.paths()
    local paths = {}
    for path in run.shell("ls README.md man/*.[1-9]").out:gmatch("[^\n]+") do
        table.insert(paths, path)
    end
    return paths
end

--- Reports each example as a test. With `slow`, only pages that have a slow one are run.
function examples.check(slow)
    local tap = dofile "tests/support/tap.lua"
    local count = 0
    for _, path in ipairs(examples.paths()) do
        local page, wanted = examples.read(path), not slow
        for _, step in ipairs(page.steps) do
            wanted = wanted or step.mark == "slow"
        end
        for _, step in ipairs(wanted and examples.run(page, slow) or {}) do
            tap.ok(examples.agrees(step), ("%s:%d"):format(path, step.line),
                ("%s\nprinted:\n%s"):format(step.text, table.concat(step.printed, "\n")))
            count = count + 1
        end
    end
    tap.ok(count > 0, "the manual has examples")
end

return examples
