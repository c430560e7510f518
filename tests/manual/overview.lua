-- The section COMMANDS of morita(1), which follows from the command table.
local overview = {}

local topics = {
    "Groups", "Cohomology", "Categories", "Centres", "Modules", "Equivalence", "General",
}

--- The source of the page, with that section as it should be.
function overview.renew(page)
    local lines = { ".Sh COMMANDS", '.Bl -column "morita-cohomology(1)"' }
    for _, topic in ipairs(topics) do
        for _, command in ipairs(help().commands) do
            if command.topic == topic then
                lines[#lines + 1] = (".It Xr morita-%s 1 Ta %s")
                    :format(command.name, command.summary)
            end
        end
    end
    local section = table.concat(lines, "\n") .. "\n.El\n"
    return (page:gsub("%.Sh COMMANDS\n.-\n%.El\n", function() return section end))
end

return overview
