/* The command table, and what a command's handler sees.
 *
 * Each file of src/command/ declares one command with MT_COMMAND. The line parser, the Lua
 * function, help and completion are all derived from that declaration. A command has two steps:
 * `run` computes the result, which becomes JSON, GAP or a Lua value, and `show` lays it out for
 * people as lines and tables, which become text, CSV or LaTeX. command/orbits.c is a model. */
#ifndef MT_CALL_COMMAND_H
#define MT_CALL_COMMAND_H

#include <morita/io.h>

#include "call/value.h"

/* ---- Declaring a command ---- */

/* What a parameter takes: the MT_TAKES constants of call/kind_list.h. They may be joined by `|`:
 * the first that fits is taken, and the value's `kind` tells which. Elements, subgroups and the
 * targets of homomorphisms belong to the group of the nearest argument before them that is a group,
 * a category or a class; for options, to that of the first. */
#define MT_READER_CONSTANT(NAME, name) MT_READER_##NAME,
#define MT_TAKES_CONSTANT(NAME, name) MT_TAKES_##NAME = 1 << MT_READER_##NAME,
typedef enum { MT_READERS(MT_READER_CONSTANT) MT_READER_COUNT } mt_reader_index;
enum { MT_READERS(MT_TAKES_CONSTANT) };

typedef enum {
    MT_REQUIRED,
    MT_OPTIONAL, /* null when left out */
    MT_CURRENT,  /* the first argument only: the current group or category when left out */
    MT_IN_LUA,   /* the last arguments only: optional, and not offered on a line */
    MT_REPEATED  /* the last argument only: a list of none or more */
} mt_presence;

typedef struct {
    const char *name; /* as in the synopsis, "G"; of an option, without its dashes */
    unsigned takes;
    mt_presence presence;    /* options are always optional */
    const char *placeholder; /* of an option that is no flag: "FILE" */
    /* Of a class. With 0, a Lua class has any degree, and text has that of the command's option
     * `degree`, or else 3. */
    int degree;
    /* Of a category whose centre is needed: its greatest rank, or 0. A large untwisted group is
     * then refused before the seconds that its cohomology takes. */
    int most_anyons;
    bool simples;        /* of integers: they number simple objects, so 3 may be written X3 */
    const char *choices; /* of a word: NULL for any, or "modular|classes|modules" */
    /* NULL, or gives the words that completion offers: word i, and NULL past the last. */
    const char *(*suggestion)(mt_arena *arena, int i);
} mt_parameter;

/* The headings of `help`. */
typedef enum {
    MT_TOPIC_GROUPS,
    MT_TOPIC_COHOMOLOGY,
    MT_TOPIC_CATEGORIES,
    MT_TOPIC_CENTRES,
    MT_TOPIC_MODULES,
    MT_TOPIC_EQUIVALENCE,
    MT_TOPIC_SHELL
} mt_topic;

enum { MT_MAX_ARGUMENTS = 6, MT_MAX_OPTIONS = 12, MT_MAX_TOTALS = 8 };

/* Every command also has the options --format, --json and --output. */
typedef struct {
    const char *name, *alias;
    mt_topic topic;
    bool sets_current; /* the object that the result stands for becomes the current one */
    /* Its result is never reused. That goes without saying where it sets the current object, is
     * given a file or a function, or prints a note. */
    bool always_runs;
    bool draws;          /* its result is a picture, with the keys "language" and "text" */
    bool whole_range;    /* a range of orders makes one call and one result */
    const char *summary; /* as in the NAME section of its man page; at most 50 characters */
    /* Words that people may type when they want this command, in lower case: "anyons twist". */
    const char *keywords;
    mt_parameter arguments[MT_MAX_ARGUMENTS], options[MT_MAX_OPTIONS];
    mt_status (*run)(mt_call *call);
    /* Called after `run`, if at all, and only when people are to read the result. With NULL, each
     * key gets a line, and a list of records a table. */
    mt_status (*show)(mt_call *call);
    const char *items; /* NULL, or the key of a list that Lua also finds at result[1], [2], ... */
} mt_command;

typedef struct mt_command_entry {
    const mt_command *command;
    struct mt_command_entry *next;
} mt_command_entry;

void mt_command_register(mt_command_entry *entry);

#define MT_COMMAND(declaration)                                           \
    __attribute__((constructor)) static void register_##declaration(void) \
    {                                                                     \
        static mt_command_entry entry = {.command = &(declaration)};      \
        mt_command_register(&entry);                                      \
    }

/* ---- Running a command ---- */

struct mt_call {
    const mt_command *command;
    mt_arena *arena;                      /* lives until the result is no longer needed */
    mt_value arguments[MT_MAX_ARGUMENTS]; /* in the order of the declaration */
    mt_value options[MT_MAX_OPTIONS];
    mt_value result; /* an empty record, for `run` to fill */
    void *data;      /* for `run` to leave something in the arena for `show` */
    bool refuted;    /* set by `run`: the result is printed, and the exit status is 1 */
    /* With MT_TAKES_ORDERS there is one call for each order, with an arena of its own, and each
     * result is printed when it is done. The argument is then `order`, as an integer. */
    struct {
        int order, first, last;
        bool range;                    /* written as A..B */
        int64_t totals[MT_MAX_TOTALS]; /* start at 0, and pass from each `run` to the next */
    } orders;
    struct mt_call_private *private_data;
};

/* The value of an option, or null if it was not given. One that is not declared fails the call. */
mt_value mt_call_option(const mt_call *call, const char *name);
bool mt_call_flag(const mt_call *call, const char *name);

/* Remembers a failure, with which the call then ends. Returns whether there is none so far. */
bool mt_call_check(mt_call *call, mt_status status);

/* The first such failure, with its message. */
mt_status mt_call_status(const mt_call *call);

/* Prints a line on stderr at once, unless the same line was printed a moment ago. */
void mt_call_note(mt_call *call, const char *format, ...) MT_PRINTF(2, 3);

/* Whether people are waiting for the result as text, for a command with `whole_range`. Its `run`
 * must then show all of the result itself, and print what it has shown so far as often as it likes.
 */
bool mt_call_is_watched(const mt_call *call);
mt_status mt_call_print_shown(mt_call *call);

/* Ends the session after this call. */
void mt_call_finish_session(mt_call *call);

/* The group of an argument, with the order and the names of the table that it was read from. */
mt_status mt_group_listed(mt_listed_group *listed, const mt_group *G);

/* ---- Showing a result. As with values, the call remembers a failure. ---- */

/* A line of text, which may be empty. CSV leaves lines out. */
void mt_show_line(mt_call *call, const char *format, ...) MT_PRINTF(2, 3);

/* The line "name = number", where LaTeX sets the number as mathematics. */
void mt_show_equation(mt_call *call, mt_value name, mt_value number);

/* Appends to text that every format but JSON and GAP prints as it is, such as a picture. */
void mt_show_raw(mt_call *call, const char *format, ...) MT_PRINTF(2, 3);

/* Starts a table. Its columns are declared next, and then its cells are given row by row. Numbers
 * are set to the right and text to the left. In a range of orders, a table that directly follows
 * one with the same headings continues it. */
void mt_show_table(mt_call *call);

/* In LaTeX, a heading such as "nu_2" is set as mathematics. */
void mt_show_column(mt_call *call, const char *format, ...) MT_PRINTF(2, 3);

/* The least width of the last column, which keeps a continued table aligned. */
void mt_show_width(mt_call *call, int width);

/* After the columns of a large table: makes room for all its rows at once. */
void mt_show_rows(mt_call *call, int64_t count);

void mt_show_cell(mt_call *call, mt_value value);

/* A column of a table, and the key of the records that it shows. */
typedef struct {
    const char *heading, *key;
    int width; /* the least, where a range of orders continues the table */
} mt_keyed_column;

/* A whole table, with a row for each record of the list. */
void mt_show_keyed(mt_call *call, mt_value records, int count, const mt_keyed_column *columns);

#endif
