/* The command table, and what a command's handler sees.
 *
 * A file declares its commands in an array and ends with MT_COMMANDS(array). The line parser, the
 * Lua functions, help and completion are all derived from these declarations. A command has two
 * steps: `run` computes the result, which becomes JSON, GAP or a Lua value, and `show` lays it out
 * for people as lines and tables, which become text, CSV or LaTeX. command/groups.c is a model. */
#ifndef MT_COMMAND_COMMAND_H
#define MT_COMMAND_COMMAND_H

#include <morita/io.h>

#include "command/value.h"

/* ---- Declaring a command ---- */

/* What a parameter takes, and the member of mt_value that the handler reads. Kinds may be joined
 * by `|`: the first that fits is taken, and the value's `kind` tells which. Elements, subgroups and
 * the targets of homomorphisms belong to the group of the nearest argument before them that is a
 * group, a category or a class; for options, to that of the first. */
enum {
    MT_TAKES_FLAG = 1 << 0,         /* boolean; for options only */
    MT_TAKES_INTEGER = 1 << 1,      /* integer */
    MT_TAKES_ORDERS = 1 << 2,       /* 8 or 2..31: `run` is called for each; see mt_call */
    MT_TAKES_INTEGERS = 1 << 3,     /* a list of integers: [1,0,2] or 1,0,2 */
    MT_TAKES_SUBGROUP = 1 << 4,     /* subgroup: <a^2,b> */
    MT_TAKES_ELEMENT = 1 << 5,      /* element */
    MT_TAKES_ELEMENTS = 1 << 6,     /* a list of elements: [a,b^2] or a,b^2 */
    MT_TAKES_HOMOMORPHISM = 1 << 7, /* homomorphism: its source and images, C2xC2 [a^2,b] */
    MT_TAKES_GROUP = 1 << 8,        /* group */
    MT_TAKES_CATEGORY = 1 << 9,     /* category */
    MT_TAKES_CLASS = 1 << 10,       /* cohomology_class: D8[1,0], D8 for zero, or a category */
    MT_TAKES_FILE = 1 << 11,        /* string */
    MT_TAKES_WORD = 1 << 12         /* string */
};

typedef enum {
    MT_REQUIRED,
    MT_OPTIONAL, /* null when left out */
    MT_CURRENT,  /* the first argument only: the current group or category when left out */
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
    const char *choices; /* of a word: NULL for any, or "modular|classes|modules" */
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

enum { MT_MAX_ARGUMENTS = 6, MT_MAX_OPTIONS = 8, MT_MAX_TOTALS = 8 };

/* Every command also has the options --format, --json and --output. */
typedef struct {
    const char *name, *alias;
    mt_topic topic;
    bool sets_current;   /* the object that the result stands for becomes the current one */
    const char *summary; /* as in the NAME section of its man page; at most 50 characters */
    mt_parameter arguments[MT_MAX_ARGUMENTS], options[MT_MAX_OPTIONS];
    mt_status (*run)(mt_call *call);
    /* Called after `run`, if at all, and only when people are to read the result. With NULL, each
     * key gets a line, and a list of records a table. */
    mt_status (*show)(mt_call *call);
    const char *items; /* NULL, or the key of a list that Lua also finds at result[1], [2], ... */
} mt_command;

typedef struct mt_command_family {
    const mt_command *commands;
    int count;
    struct mt_command_family *next;
} mt_command_family;

void mt_command_register(mt_command_family *family);

#define MT_COMMANDS(array)                                                   \
    __attribute__((constructor)) static void register_##array(void)          \
    {                                                                        \
        static mt_command_family family = {(array), MT_LENGTH(array), NULL}; \
        mt_command_register(&family);                                        \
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

/* The value of a declared option, or null if it was not given. */
mt_value mt_call_option(const mt_call *call, const char *name);
bool mt_call_flag(const mt_call *call, const char *name);

/* The group of an argument, with the order and the names of the table that it was read from. */
mt_status mt_group_listed(mt_listed_group *listed, const mt_group *G);

/* ---- Showing a result. As with values, the call remembers a failure. ---- */

/* A line of text, which may be empty. CSV leaves lines out. */
void mt_show_line(mt_call *call, const char *format, ...) MT_PRINTF(2, 3);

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
