/* Pictures as text, in SVG or in the DOT language of Graphviz. */
#ifndef MT_CALL_PICTURES_PICTURE_H
#define MT_CALL_PICTURES_PICTURE_H

#include "call/command.h"

/* Growing text in the arena of a call. A failure is remembered, and later steps do nothing. */
typedef struct {
    mt_call *call;
    mt_status status;
    char *text;
    int64_t size, capacity;
} mt_picture;

void mt_picture_print(mt_picture *picture, const char *format, ...) MT_PRINTF(2, 3);

/* Appends text that is to be shown as it is: inside an SVG element, or a quoted string of DOT. */
void mt_picture_svg_text(mt_picture *picture, const char *text);
void mt_picture_dot_text(mt_picture *picture, const char *text);

/* The fonts, boxes and lines that all graphs share. */
void mt_picture_graph_style(mt_picture *picture);

/* A colour such as "#1f77b4". */
typedef struct {
    char text[8];
} mt_colour;

/* The hue is in degrees, and the strength runs from 0, for white, to 100. */
mt_colour mt_colour_of(int hue, int strength);

/* "D8, cocycle [1,0,2]" or "D8, trivial cocycle". */
mt_status mt_picture_caption(const char **caption, mt_call *call, const mt_category *X);

mt_status mt_draw_s_matrix(mt_picture *picture, const mt_category *X);
mt_status mt_draw_modules(mt_picture *picture, const mt_category *X);
mt_status mt_draw_algebras(mt_picture *picture, mt_value subject);
mt_status mt_draw_classes(mt_picture *picture, int64_t order);

#endif
