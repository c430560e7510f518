-- The pages libmorita*(3) have an entry for each public function, with the header's prototype. The
-- example of libmorita(3) is the program in examples/, with the output that it prints.
local tap = dofile "tests/support/tap.lua"
local run = dofile "tests/support/run.lua"

local page = run.read "man/libmorita.3"
local pages = run.shell("cat man/libmorita*.3").out
local entries, declarations = {}, {}
for header in pages:gmatch "\n%.In (%S+)" do
    declarations[#declarations + 1] = ("#include <%s>"):format(header)
end
for result, name, arguments in pages:gmatch '\n%.It Ft "([^"]*)" Fn (%S+) "([^\n]*)"' do
    entries[name] = true
    table.insert(declarations, ("%s %s(%s);"):format(result, name, arguments:gsub('" "', ", ")))
end

local missing = {}
for name in run.shell("src/install/public-functions include/morita/*.h").out:gmatch "%S+" do
    if not entries[name] then
        missing[#missing + 1] = name
    end
    entries[name] = nil
end
tap.ok(#missing == 0, "each public function has an entry", table.concat(missing, " "))
tap.ok(next(entries) == nil, "each entry is a public function", next(entries))

local folder <close> = run.folder()
folder:write("page.c", table.concat(declarations, "\n") .. "\n")
local compiled = run.shell("cc -std=c99 -pedantic -Werror"
    .. " -Iinclude -fsyntax-only " .. run.quote(folder.path .. "/page.c"))
tap.ok(compiled.status == 0, "the prototypes agree with the headers", compiled.err)

local program = run.read("examples/morita_class.c"):match "#include.*"
tap.ok(page:gsub("\\e", "\\"):find(program, 1, true), "the example is examples/morita_class.c")
tap.equal(run.shell(run.quote(run.build .. "/examples/morita_class") .. " Q8").out,
    page:match "\n%.Dl ([^\n]*\n)", "the example prints what the page says")
