/* A line of Lua. It is tried as an expression, whose values are printed, and then as statements. If
 * it is neither, it may be the start of a longer chunk, a misspelt command, or a syntax error. */
#include <ctype.h>
#include <stdlib.h>

#include "call/guess.h"
#include "shell/lua/bridge.h"
#include "shell/shell.h"

#define AS_EXPRESSION "return "

typedef struct {
    mt_shell *shell;
    const char *chunk;
    bool unfinished;
    mt_outcome outcome; /* of errors that have been reported */
} evaluation;

/* ---- Compiling ---- */

/* Lua names only the line of an error, so it gets the text byte by byte and the bytes are counted.
 */
typedef struct {
    const char *prefix, *text;
    size_t bulk; /* the earlier lines, which hold no error, go in one piece */
    size_t read;
} source;

static const char *next_byte(lua_State *L, void *data, size_t *size)
{
    (void)L;
    source *s = data;
    if (*s->prefix != '\0') {
        *size = 1;
        return s->prefix++;
    }
    const char *rest = s->text + s->read;
    *size = s->read < s->bulk ? s->bulk - s->read : *rest != '\0';
    s->read += *size;
    return rest;
}

/* Pushes the function or the message. */
static bool compile(lua_State *L, source *s)
{
    const int status = lua_load(L, next_byte, s, "=input", "t");
    if (status == LUA_ERRMEM)
        lua_error(L);
    return status == LUA_OK;
}

static bool is_unfinished(const char *message)
{
    static const char end[] = "<eof>";
    const size_t length = strlen(message);
    return length >= strlen(end) && strcmp(message + length - strlen(end), end) == 0;
}

/* Where the token of "... near 'token'" last starts within what Lua has read. */
static size_t locate(const char *message, const source *s)
{
    const char *near = strstr(message, "near '");
    const char *token = near ? near + strlen("near '") : "'";
    const size_t length = strlen(token) - 1;
    for (size_t end = s->read; length > 0 && end >= length; end--)
        if (memcmp(s->text + end - length, token, length) == 0)
            return end - length;
    size_t offset = s->read - MT_MIN(s->read, 2U);
    while (offset > 0 && (s->text[offset] & 0xC0) == 0x80)
        offset--;
    return offset;
}

/* ---- Misspelt commands ---- */

static bool is_keyword(const char *word)
{
    static const char *const keywords[] = {"and",   "break", "do",       "else", "elseif", "end",
                                           "false", "for",   "function", "goto", "if",     "in",
                                           "local", "nil",   "not",      "or",   "repeat", "return",
                                           "then",  "true",  "until",    "while"};
    for (int i = 0; i < MT_LENGTH(keywords); i++)
        if (mt_lua_name_length(word) == strlen(keywords[i]) &&
            strncmp(word, keywords[i], strlen(keywords[i])) == 0)
            return true;
    return false;
}

/* The length of the first word, which is a Lua name or else one such as S-matrix or H^2. */
static size_t word_length(const char *text)
{
    const size_t whole = strcspn(text, " \t;");
    char word[40];
    snprintf(word, sizeof word, "%.*s", (int)MT_MIN(whole, sizeof word), text);
    return mt_word_has_meaning(word) ? whole : mt_lua_name_length(text);
}

static mt_outcome advise(const mt_shell *shell, const char *what, const char *word,
                         const char *rest)
{
    MT_SCRATCH(scratch);
    const char *advice;
    if (mt_command_advice(&advice, &scratch, word, rest) != MT_OK || advice == NULL)
        advice = "'help' lists the commands";
    return mt_shell_error(shell, "unknown %s '%.40s'; %s", what, word, advice);
}

/* Reports a line whose first word, also after NAME =, is unknown and stands as a command would. */
static bool report_unknown(lua_State *L, evaluation *e, bool compiled)
{
    const char *start = e->chunk + strspn(e->chunk, " \t"), *name = start;
    const char *rest = name + mt_lua_name_length(name);
    rest += strspn(rest, " \t");
    if (!compiled && rest[0] == '=' && rest[1] != '=')
        name = rest + 1 + strspn(rest + 1, " \t");
    const size_t length = word_length(name);
    rest = name + length + strspn(name + length, " \t");
    const bool alone = rest[strspn(rest, "; \t")] == '\0';
    const bool with_words = !compiled && rest > name + length && !is_keyword(rest) &&
                            (isalnum((unsigned char)*rest) || strchr("<\"'", *rest));
    if (length == 0 || is_keyword(name) || !(alone || with_words) || strchr(e->chunk, '\n'))
        return false;
    const bool known =
        lua_getglobal(L, lua_pushlstring(L, name, mt_lua_name_length(name))) != LUA_TNIL;
    const char *word = lua_pushlstring(L, name, length);
    if (!known)
        e->outcome =
            advise(e->shell, alone ? "command or variable" : "command", word, alone ? "" : rest);
    lua_pop(L, 3);
    return !known;
}

/* Reports a line such as H^2(D8, Z/2), unless it calls a function of the user's. */
static bool report_formula(lua_State *L, evaluation *e, bool compiled)
{
    const char *start = e->chunk + strspn(e->chunk, " \t"), *advice;
    const bool known =
        lua_getglobal(L, lua_pushlstring(L, start, mt_lua_name_length(start))) != LUA_TNIL;
    lua_pop(L, 2);
    if ((known && (compiled || start[1] != '^')) || strpbrk(start, "\n=") != NULL)
        return false;
    MT_SCRATCH(scratch);
    if (mt_formula_advice(&advice, &scratch, start) != MT_OK || advice == NULL)
        return false;
    e->outcome = mt_shell_error(e->shell, "this is no command; %s", advice);
    return true;
}

/* ---- Running ---- */

static void print_values(lua_State *L, mt_shell *shell, int first)
{
    const int last = lua_gettop(L);
    const mt_results *results = first == last ? mt_lua_to_results(L, first) : NULL;
    if (results != NULL) {
        mt_lua_check(L, mt_shell_print(shell, results));
        return;
    }
    luaL_checkstack(L, LUA_MINSTACK, NULL);
    for (int i = first; i <= last; i++) {
        if (lua_istable(L, i)) {
            lua_getglobal(L, "require");
            lua_pushliteral(L, "morita.inspect");
            lua_call(L, 1, 1);
            lua_pushvalue(L, i);
            lua_call(L, 1, 1);
            lua_replace(L, i);
        }
        size_t size;
        const char *text = luaL_tolstring(L, i, &size);
        fwrite(text, 1, size, stdout);
        putchar(i < last ? '\t' : '\n');
        lua_pop(L, 1);
    }
}

/* A local variable would end with its line, so a chunk that begins by giving one a value makes it
 * global. This lets a script be pasted. */
static bool compile_statements(lua_State *L, source *s)
{
    const char *start = s->text + strspn(s->text, " \t");
    if (strncmp(start, "local ", strlen("local ")) == 0) {
        const char *rest = start + strlen("local ");
        if (compile(L, &(source){.prefix = "", .text = rest, .bulk = strlen(rest)}))
            return true;
        lua_pop(L, 1);
    }
    return compile(L, s);
}

static void report_syntax(evaluation *e, const char *message, const source *s)
{
    const char *position = strstr(message, ": ");
    if (strncmp(message, "input:", strlen("input:")) == 0 && position != NULL)
        message = position + 2;
    e->outcome = mt_shell_error_at(e->shell, message, s->text, locate(message, s));
}

static int evaluate(lua_State *L)
{
    evaluation *e = lua_touserdata(L, 1);
    const char *newline = strrchr(e->chunk, '\n');
    const size_t bulk = newline ? (size_t)(newline - e->chunk) : 0;
    source expression = {.prefix = AS_EXPRESSION, .text = e->chunk, .bulk = bulk};
    source statements = {.prefix = "", .text = e->chunk, .bulk = bulk};
    const bool compiled = compile(L, &expression) || compile_statements(L, &statements);
    if (report_formula(L, e, compiled) || report_unknown(L, e, compiled))
        return 0;
    if (compiled) {
        const int first = lua_gettop(L);
        lua_call(L, 0, LUA_MULTRET);
        print_values(L, e->shell, first);
        return 0;
    }
    const char *as_expression = lua_tostring(L, -2), *as_statements = lua_tostring(L, -1);
    e->unfinished = is_unfinished(as_expression) || is_unfinished(as_statements);
    if (!e->unfinished && expression.read > statements.read)
        report_syntax(e, as_expression, &expression);
    else if (!e->unfinished)
        report_syntax(e, as_statements, &statements);
    return 0;
}

mt_outcome mt_shell_run_lua(mt_shell *shell, const char *line)
{
    char *earlier = shell->unfinished, *chunk;
    shell->unfinished = NULL;
    const int length =
        asprintf(&chunk, "%s%s%s", earlier ? earlier : "", earlier ? "\n" : "", line);
    free(earlier);
    if (length < 0)
        return mt_shell_error(shell, "out of memory");
    evaluation e = {.shell = shell, .chunk = chunk};
    const mt_outcome outcome = mt_shell_protect(shell, evaluate, &e);
    if (e.unfinished)
        shell->unfinished = chunk;
    else
        free(chunk);
    return outcome != MT_DONE ? outcome : e.outcome;
}
