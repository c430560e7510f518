/* Readers turn the text of an argument, or a value from Lua, into the value that a parameter takes.
 * Each stands in the file of its kind, and has a line in call/kind_list.h. */
#ifndef MT_CALL_READ_H
#define MT_CALL_READ_H

#include "call/session.h"

/* What is being read: by a call, for a parameter, and in the group that elements belong to. */
typedef struct {
    mt_call *call;
    const mt_parameter *parameter;
    const mt_group *context;
    bool bare; /* whether names in the text may be variables */
} mt_reading;

/* How many words of a line one argument may take. */
typedef enum {
    MT_SPANS_WORD,   /* one */
    MT_SPANS_PHRASE, /* it goes on while a bracket is open or an operator stands at the gap */
    MT_SPANS_LIST,   /* a phrase; the last parameter takes all words or Lua values that are left */
    MT_SPANS_GROUP /* a phrase in which x is an operator; the last takes all words that are left */
} mt_span_rule;

typedef struct {
    /* Fails with MT_INVALID if the value is not of this sort, and the next reader is then tried. */
    mt_status (*read)(mt_value *value, const mt_reading *reading, mt_value given);
    const char *description; /* "a subgroup such as <a^2,b>" */
    mt_span_rule spans;

    /* The rest is optional. */
    const char *marks; /* text that begins with one of these is meant for it: its error is shown */
    bool never_nil;    /* a nil in its place is an unset variable, never an argument left out */
    /* Whether to leave the value to another reader of the parameter, which would keep all of it. */
    bool (*declines)(const mt_reading *reading, mt_value given);
    /* Whether the value is for this reader alone, even where the parameter does not name it. */
    bool (*claims)(const mt_reading *reading, mt_value given);
} mt_reader;

/* By mt_reader_index. call/registry.c fills it at start-up. */
extern const mt_reader *mt_readers[MT_READER_COUNT];

/* The MT_TAKES constants of the readers with this rule. */
unsigned mt_takes_spanning(mt_span_rule rule);

/* Hands the value to another reader, with the same parameter. */
mt_status mt_read_as(mt_value *value, const mt_reading *reading, mt_reader_index reader,
                     mt_value given);

/* Reads a part of the text, such as an item of a list, which may again be a variable. */
mt_status mt_read_part(mt_value *value, const mt_reading *reading, unsigned takes, mt_value part);

/* Refuses a value of the wrong kind. */
mt_status mt_read_mismatch(const mt_reading *reading, mt_value given);

/* Refuses an element or a subgroup of G, unless G has the table of the reading's group. */
mt_status mt_read_check_group(const mt_reading *reading, const mt_group *G, mt_value given);

/* The strings between the commas of "[a, (1,2), b]" or "a, b". A list stays as it is. */
mt_status mt_read_items(mt_value *items, const mt_reading *reading, mt_value given);

/* A list of elements, as an array. */
mt_status mt_read_element_array(mt_element **elements, int *count, const mt_reading *reading,
                                mt_value given);

/* The degree that classes must have, or 0 if it is left open. */
int64_t mt_read_degree(const mt_reading *reading);

#endif
