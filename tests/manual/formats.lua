-- Runs the examples of every command's page in the formats gap and latex. GAP must read each result
-- as the same data as the JSON, and pdfLaTeX must compile them. `make test-formats` runs this.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"
local examples = dofile "tests/manual/examples.lua"
local folder <close> = run.folder()

local awkward = [['=a,"b"\\%_$#&{}~^<>|[*`--σé∑.json']]
local further = {
    classify = { "classify 2..8", "classify 4..6 --invariants" },
    help = { "help", "help lua" },
    save = { "save C2 " .. awkward },
    subgroups = { "subgroups <x1,y_2 | x1^4, y_2^2, (x1*y_2)^2>", "subgroups S4" },
    cocycle = { "cocycle <x1,x12 | x1^2, x12^2, [x1,x12]>[1,0,1]" },
}

--- What the lines that run this command print in a format, where they choose none themselves.
local function outputs(name, format)
    local page, found = examples.read(("man/morita-%s.1"):format(name)), {}
    for _, line in ipairs(further[name] or {}) do
        table.insert(page.steps, { text = line })
    end
    for _, step in ipairs(page.steps) do -- so that the lines of other shells take the format too
        local line = step.is_command and step.text:match("^morita ([%w .,^-]+)$")
        if line and line:find("^" .. name) then
            step.text, step.is_command = line, false
        end
    end
    for _, step in ipairs(examples.run(page, false, format)) do
        local text = table.concat(step.printed, "\n"):gsub("^note: [^\n]*\n", "")
        local chooses = step.text:find("%-%-format") or step.text:find("%-%-json")
        if not step.is_command and (step.text .. " "):find("^" .. name .. " ") and not chooses and
            text ~= "" and not text:find("^error: ") then
            table.insert(found, text)
        end
    end
    return found
end

-- A cyclotomic must be the string of the JSON when GAP itself spells it.
folder:write("json.g", [[
Same := function(read, wanted)
    if IsRecord(read) then
        return IsRecord(wanted) and Set(RecNames(read)) = Set(RecNames(wanted))
            and ForAll(RecNames(read), key -> Same(read.(key), wanted.(key)));
    elif IsCyc(read) and IsString(wanted) then
        return String(read) = wanted;
    elif IsPermGroup(read) then
        return read = EvalString(wanted);
    elif IsList(read) and not IsString(read) then
        return Length(read) = Length(wanted)
            and ForAll([1 .. Length(read)], i -> Same(read[i], wanted[i]));
    fi;
    return read = wanted;
end;
]])

--- JSON in GAP's syntax, with its strings left as they are.
local function as_gap(json)
    local text, at = {}, 1
    while at <= #json do
        local stop = at
        if json:sub(at, at) == '"' then
            repeat
                stop = json:find('["\\]', stop + (json:sub(stop, stop) == "\\" and 2 or 1))
            until json:sub(stop, stop) == '"'
            local is_key = json:sub(stop + 1, stop + 1) == ":"
            table.insert(text, (is_key and "(%s) " or "%s"):format(json:sub(at, stop)))
        else
            stop = (json:find('"', at, true) or #json + 1) - 1
            local piece = json:sub(at, stop):gsub("null", "fail")
            table.insert(text, (piece:gsub(".", { ["{"] = "rec(", ["}"] = ")", [":"] = ":=",
                ["\n"] = "," })))
        end
        at = stop + 1
    end
    return json:find("\n") and "[" .. table.concat(text) .. "]" or table.concat(text)
end

local names, script = {}, { 'Read("json.g");' }
for _, command in ipairs(help().commands) do
    local name = command.name
    if name ~= "quit" then
        local forms, jsons = outputs(name, "gap"), outputs(name, "json")
        tap.ok(#forms > 0 and #forms == #jsons, name .. " has examples")
        for i, form in ipairs(forms) do
            local file = ("%s-%d.g"):format(name, i)
            folder:write(file, form)
            table.insert(names, file)
            table.insert(script, ('Print("%s ", Same(EvalString(StringFile("%s")), %s), "\\n");')
                :format(file, file, as_gap(jsons[i])))
        end
    end
    if name ~= "quit" and name ~= "draw" then -- a picture is the same in every format for people
        folder:write("result.tex", table.concat(outputs(name, "latex"), "\n\n"))
        folder:write("paper.tex",
            "\\documentclass{article}\\begin{document}\\input{result}\\end{document}\n")
        local latex = folder:shell("pdflatex -interaction=nonstopmode -halt-on-error paper.tex")
        tap.ok(latex.status == 0 and latex.out:find("Output written"), "LaTeX compiles " .. name,
            latex.out:sub(-600) .. latex.err)
    end
end

folder:write("check.g", table.concat(script, "\n") .. "\nQUIT;\n")
local gap = folder:shell("gap -q -A -T <check.g 2>&1").out
for _, file in ipairs(names) do
    tap.ok(gap:find(file .. " true\n", 1, true), "GAP reads " .. file, gap:sub(1, 600))
end
