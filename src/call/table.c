/* The command table is the list of the commands that registered themselves at start-up. */
#include "call/private.h"

static mt_command_entry *entries; /* in alphabetical order */

static const mt_parameter common_options[MT_COMMON_OPTIONS] = {
    {.name = "format",
     .takes = MT_TAKES_WORD,
     .placeholder = "F",
     .choices = "text|json|csv|latex|gap"},
    {.name = "json", .takes = MT_TAKES_FLAG},
    {.name = "output", .takes = MT_TAKES_FILE, .placeholder = "FILE"},
};

void mt_command_register(mt_command_entry *entry)
{
    mt_command_entry **link = &entries;
    while (*link != NULL && strcmp((*link)->command->name, entry->command->name) < 0)
        link = &(*link)->next;
    entry->next = *link;
    *link = entry;
}

static bool is_named(const char *name, const char *text, size_t length)
{
    return name != NULL && strncmp(name, text, length) == 0 && name[length] == '\0';
}

const mt_command *mt_command_find(const char *name, size_t length)
{
    for (const mt_command_entry *entry = entries; entry; entry = entry->next)
        if (is_named(entry->command->name, name, length) ||
            is_named(entry->command->alias, name, length))
            return entry->command;
    return NULL;
}

const mt_command *mt_command_after(const mt_command *previous)
{
    const mt_command_entry *entry = entries;
    while (entry != NULL && previous != NULL && strcmp(entry->command->name, previous->name) <= 0)
        entry = entry->next;
    return entry ? entry->command : NULL;
}

static int count_named(const mt_parameter *parameters, int limit)
{
    int count = 0;
    while (count < limit && parameters[count].name != NULL)
        count++;
    return count;
}

int mt_command_argument_count(const mt_command *command, bool in_lua)
{
    int count = count_named(command->arguments, MT_MAX_ARGUMENTS);
    while (!in_lua && count > 0 && command->arguments[count - 1].presence == MT_IN_LUA)
        count--;
    return count;
}

int mt_command_own_option_count(const mt_command *command)
{
    return count_named(command->options, MT_MAX_OPTIONS);
}

const mt_parameter *mt_command_option(const mt_command *command, int i)
{
    const int own = mt_command_own_option_count(command);
    if (i < own)
        return &command->options[i];
    return i < own + MT_COMMON_OPTIONS ? &common_options[i - own] : NULL;
}

int mt_command_option_index(const mt_command *command, const char *name)
{
    const mt_parameter *option;
    for (int i = 0; (option = mt_command_option(command, i)) != NULL; i++)
        if (strcmp(option->name, name) == 0)
            return i;
    return -1;
}

mt_status mt_command_usage(const char **usage, mt_arena *arena, const mt_command *command)
{
    *usage = command->name;
    for (int i = 0; i < mt_command_argument_count(command, false); i++) {
        const mt_parameter *argument = &command->arguments[i];
        const bool required = argument->presence == MT_REQUIRED;
        MT_TRY(mt_format(usage, arena, "%s %s%s%s%s", *usage, required ? "" : "[", argument->name,
                         argument->presence == MT_REPEATED ? " ..." : "", required ? "" : "]"));
    }
    for (int i = 0; i < mt_command_own_option_count(command); i++) {
        const char *placeholder = command->options[i].placeholder;
        MT_TRY(mt_format(usage, arena, "%s [--%s%s%s]", *usage, command->options[i].name,
                         placeholder ? " " : "", placeholder ? placeholder : ""));
    }
    return MT_OK;
}
