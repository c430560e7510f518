/* Tab completion. In a command it follows the parameter that comes next; in a string of Lua it
 * offers groups, labels and files; elsewhere it offers the names that Lua knows. */
#include <ctype.h>
#include <stdlib.h>

#include "call/read.h"
#include "shell/lua/bridge.h"
#include "shell/preview.h"

enum {
    QUICK_ORBITS = 63 /* up to this order, orbits are counted while the user waits */
};

/* Offers the first `length` bytes of the word, followed by `ending`. */
static mt_status offer_after(mt_completion *c, size_t length, const char *ending)
{
    const char *typed = c->word + length;
    if (strncmp(ending, typed, strlen(typed)) != 0)
        return MT_OK;
    MT_RESERVE(c->candidates, c->capacity, c->arena, c->count + 1);
    MT_TRY(mt_format(&c->candidates[c->count], c->arena, "%.*s%s", (int)length, c->word, ending));
    c->count++;
    return MT_OK;
}

/* ---- Groups and labels ---- */

static mt_status offer_numbers(mt_completion *c, size_t length, int count)
{
    for (int i = 1; i <= count; i++) {
        char digits[16];
        snprintf(digits, sizeof digits, "%d", i);
        MT_TRY(offer_after(c, length, digits));
    }
    return MT_OK;
}

static mt_status offer_labels(mt_completion *c, bool with_orbits)
{
    char *dot, *second;
    const long order = strtol(c->word, &dot, 10);
    if (*dot != '.' || order < 1 || order > MT_MAX_CATALOGUE_ORDER)
        return MT_OK;
    const long number = strtol(dot + 1, &second, 10);
    const int count = mt_catalogue_count((int)order);
    if (*second != '.')
        return offer_numbers(c, (size_t)(dot + 1 - c->word), count);
    const mt_group *G;
    const mt_orbits *orbits;
    if (!with_orbits || order > QUICK_ORBITS || number < 1 || number > count)
        return MT_OK;
    MT_TRY(mt_catalogue_group(&G, (int)order, (int)number));
    MT_TRY(mt_group_orbits(&orbits, G));
    return offer_numbers(c, (size_t)(second + 1 - c->word), orbits->count);
}

/* Names without their spaces. Products are left out until the word has an operator. */
static mt_status offer_names(mt_completion *c)
{
    const bool products = strpbrk(c->word, "x:^") != NULL;
    for (int order = 1; order <= MT_MAX_CATALOGUE_ORDER; order++)
        for (int number = 1; number <= mt_catalogue_count(order); number++) {
            char name[128];
            size_t length = 0;
            const char *spaced = mt_catalogue_name(order, number);
            for (; *spaced != '\0' && length + 1 < sizeof name; spaced++)
                if (*spaced != ' ')
                    name[length++] = *spaced;
            name[length] = '\0';
            if (!strchr(name, '.') && (products || !strpbrk(name, "x:^")))
                MT_TRY(offer_after(c, 0, name));
        }
    return MT_OK;
}

static mt_status offer_groups(mt_completion *c, bool with_orbits)
{
    c->files = true;
    if (isdigit((unsigned char)c->word[0]))
        return offer_labels(c, with_orbits);
    return c->word[0] != '\0' ? offer_names(c) : MT_OK;
}

/* ---- Lua ---- */

typedef struct {
    mt_completion *completion;
    const char *line; /* of Lua, or NULL in a command */
    bool only_data;   /* no functions, and of the globals no library */
} name_request;

static bool is_library(lua_State *L, const char *name)
{
    luaL_getsubtable(L, LUA_REGISTRYINDEX, LUA_LOADED_TABLE);
    const bool loaded = lua_getfield(L, -1, name) != LUA_TNIL;
    lua_pop(L, 2);
    return loaded || name[0] == '_';
}

/* A field of an object may also be a key of the result that it came from. */
static bool is_offered(const mt_completion *c, size_t length, const char *ending)
{
    for (int64_t i = 0; i < c->count; i++)
        if (strcmp(c->candidates[i] + length, ending) == 0)
            return true;
    return false;
}

/* Offers the keys of the table on the stack, and pops it. */
static void offer_keys(lua_State *L, const name_request *request, size_t length)
{
    const bool methods = length > 0 && request->completion->word[length - 1] == ':';
    if (lua_istable(L, -1))
        for (lua_pushnil(L); lua_next(L, -2); lua_pop(L, 1)) {
            const char *key = lua_type(L, -2) == LUA_TSTRING ? lua_tostring(L, -2) : "";
            const bool is_data = !lua_isfunction(L, -1) && (length > 0 || !is_library(L, key));
            if (mt_lua_name_length(key) > 0 && !is_offered(request->completion, length, key) &&
                (request->only_data ? is_data : !methods || !is_data))
                mt_lua_check(L, offer_after(request->completion, length, key));
        }
    lua_pop(L, 1);
}

static int offer_lua_names(lua_State *L)
{
    name_request request = *(const name_request *)lua_touserdata(L, 1);
    const char *word = request.completion->word;
    size_t length = strlen(word), start = 0;
    while (length > 0 && (isalnum((unsigned char)word[length - 1]) || word[length - 1] == '_'))
        length--;
    for (size_t i = 0; i + 1 < length; i++) /* t[X.or */
        start = word[i] == '[' && mt_lua_name_length(word + i + 1) > 0 ? i + 1 : start;
    const bool after_call = request.line != NULL && word > request.line && word[-1] == ')';
    if (length > 0 && strchr(".:[", word[length - 1]) == NULL)
        return 0;
    if (length == 0)
        lua_pushglobaltable(L);
    else if (!after_call || start > 0)
        mt_shell_push_path(L, word + start, length - 1 - start);
    else if (!mt_shell_push_preview(L, request.line, (size_t)(word - request.line) + length - 1))
        return 0;
    if (length > 0 && word[length - 1] == '[') { /* a variable may index a table, but not D8[ */
        if (request.line == NULL || !lua_istable(L, -1))
            return 0;
        lua_pushglobaltable(L);
    }
    const mt_value object = mt_lua_object_value(L, -1);
    if (object.kind != MT_VALUE_NULL) {
        request.only_data |= word[length - 1] == '.';
        mt_lua_push_members(L, object.kind);
        offer_keys(L, &request, length);
        lua_getiuservalue(L, -1, 1);
    }
    offer_keys(L, &request, length);
    for (const mt_embedded *file = mt_lua_modules; file->name != NULL; file++)
        if (length == strlen("morita.") && strncmp(word, "morita.", length) == 0) {
            const char *name = lua_pushlstring(L, file->name, strcspn(file->name, "."));
            mt_lua_check(L, offer_after(request.completion, length, name));
            lua_pop(L, 1);
        }
    return 0;
}

/* ---- Commands ---- */

static mt_status offer_for(mt_completion *c, mt_shell *shell, const mt_parameter *parameter)
{
    for (const char *choice = parameter->choices, *end, *text; choice;
         choice = *end ? end + 1 : NULL) {
        end = mt_find_or_end(choice, '|');
        MT_TRY(mt_format(&text, c->arena, "%.*s", (int)(end - choice), choice));
        MT_TRY(offer_after(c, 0, text));
    }
    c->files |= (parameter->takes & MT_TAKES_FILE) != 0;
    if (shell->lua != NULL && parameter->takes & ~(unsigned)(MT_TAKES_WORD | MT_TAKES_FILE))
        mt_shell_protect(shell, offer_lua_names,
                         &(name_request){.completion = c, .only_data = true});
    const char *word;
    for (int i = 0; parameter->suggestion && (word = parameter->suggestion(c->arena, i)); i++)
        MT_TRY(offer_after(c, 0, word));
    const unsigned groups = parameter->takes & mt_takes_spanning(MT_SPANS_GROUP);
    if (groups == 0 && !(parameter->takes & MT_TAKES_HOMOMORPHISM))
        return MT_OK;
    return offer_groups(c, groups & ~(unsigned)MT_TAKES_GROUP);
}

static const mt_parameter *option_named(const mt_command *command, mt_word word)
{
    const mt_parameter *option = NULL;
    const bool dashed = word.bare && strncmp(word.value.string, "--", 2) == 0;
    for (int i = 0; dashed && (option = mt_command_option(command, i)) != NULL; i++)
        if (strcmp(option->name, word.value.string + 2) == 0)
            break;
    return option;
}

static mt_status complete_command(mt_completion *c, mt_shell *shell, const mt_line *line)
{
    const mt_command *command = line->command;
    const mt_parameter *option = NULL;
    if (c->word[0] == '-') {
        const char *text;
        for (int i = 0; (option = mt_command_option(command, i)) != NULL; i++) {
            MT_TRY(mt_format(&text, c->arena, "--%s", option->name));
            MT_TRY(offer_after(c, 0, text));
        }
        return MT_OK;
    }
    int position = 0;
    for (int i = 0; i < line->count; i++) {
        const bool is_value = option != NULL && option->takes != MT_TAKES_FLAG;
        option = is_value ? NULL : option_named(command, line->words[i]);
        position += !is_value && option == NULL;
    }
    if (option != NULL && option->takes != MT_TAKES_FLAG)
        return offer_for(c, shell, option);
    const int count = mt_command_argument_count(command, false);
    return count > 0 ? offer_for(c, shell, &command->arguments[MT_MIN(position, count - 1)])
                     : MT_OK;
}

/* The offset of a quote that the line leaves open, or -1. */
static int64_t open_quote(const char *line)
{
    const char *open = NULL;
    for (const char *c = line; *c != '\0'; c++)
        if (open ? *c == *open : *c == '"' || *c == '\'')
            open = open ? NULL : c;
    return open ? open - line : -1;
}

/* Whether the line is a command whose name is finished. It is parsed up to `end`. */
static bool is_in_command(mt_line *parsed, mt_arena *arena, const char *line, size_t end)
{
    const char *head;
    end = open_quote(line) >= 0 ? MT_MIN(end, (size_t)open_quote(line)) : end;
    return end > 0 && isspace((unsigned char)line[end - 1]) &&
           mt_format(&head, arena, "%.*s", (int)end, line) == MT_OK &&
           mt_line_parse(parsed, arena, head) == MT_OK && parsed->kind == MT_LINE_COMMAND;
}

const char *mt_completion_breaks(const char *line)
{
    MT_SCRATCH(scratch);
    mt_line parsed;
    const char *space = strrchr(line, ' ');
    if (open_quote(line) >= 0 ||
        (space != NULL && is_in_command(&parsed, &scratch, line, (size_t)(space + 1 - line))))
        return " \t\n\"'";
    return " \t\n\"'(){},;=+-*/%^#<>~&|";
}

mt_status mt_shell_complete(mt_completion *completion, mt_shell *shell, const char *line)
{
    mt_line parsed;
    const size_t start = strlen(line) - strlen(completion->word);
    completion->word = line + start;
    if (!shell->unfinished && is_in_command(&parsed, completion->arena, line, start))
        return complete_command(completion, shell, &parsed);
    completion->code = true;
    if (open_quote(line) >= 0)
        return offer_groups(completion, true);
    const bool at_start = strspn(line, " \t") >= start && !shell->unfinished;
    for (const mt_command *c = mt_command_after(NULL); c && at_start; c = mt_command_after(c))
        MT_TRY(offer_after(completion, 0, c->name));
    /* Where a command fits, Lua's own functions would only be in the way. */
    const bool only_data = completion->count > 0;
    if (shell->lua != NULL || !only_data)
        mt_shell_protect(
            shell, offer_lua_names,
            &(name_request){.completion = completion, .line = line, .only_data = only_data});
    completion->code = !only_data;
    return MT_OK;
}
