/* The parts of the notation that groups, classes and categories share. */
#ifndef MT_CALL_NOTATION_H
#define MT_CALL_NOTATION_H

#include <morita/io.h>

#include "call/read.h"

/* Whether the text is a label, such as "8.3.5". */
bool mt_text_is_label(const char *text);

/* Whether the text is a product of categories, such as C2[1] x C2[1]. */
bool mt_text_is_product(const char *text);

/* Tells the user on stderr how a file was read, if there is anything to tell. */
void mt_note_reading(mt_call *call, const char *path, const mt_read_report *report);

/* Cuts "D8[1,0]" before its last bracket; false if the text does not end in one. */
bool mt_text_cut_list(mt_value *head, mt_value *list, mt_call *call, const char *text);

/* Whether the text is a group and its coordinates, unlike "[8,3]" and "C2 x [8,3]". */
bool mt_text_has_coordinates(mt_value *head, mt_value *list, mt_call *call, const char *text);

/* The class that a group, with or without coordinates, stands for. */
mt_status mt_read_class_on_group(mt_class *c, const mt_reading *reading, mt_value given,
                                 int64_t degree);

#endif
