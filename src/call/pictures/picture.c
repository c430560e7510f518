/* The text of a picture. Colours are made in integers, so that a picture is the same everywhere. */
#include "call/pictures/picture.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

static mt_status reserve(mt_picture *picture, int length)
{
    MT_ENSURE(length >= 0);
    MT_RESERVE(picture->text, picture->capacity, picture->call->arena, picture->size + length + 1);
    return MT_OK;
}

void mt_picture_print(mt_picture *picture, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    if (picture->status == MT_OK)
        picture->status = reserve(picture, length);
    if (picture->status != MT_OK)
        return;
    va_start(arguments, format);
    picture->size +=
        vsnprintf(picture->text + picture->size, (size_t)length + 1, format, arguments);
    va_end(arguments);
}

/* Both languages read XML's entities. Neither has a way to write a control character. */
static void append_escaped(mt_picture *picture, const char *text, bool dot)
{
    for (const char *c = text; *c != '\0'; c++) {
        if (dot && (*c == '"' || *c == '\\'))
            mt_picture_print(picture, "\\%c", *c);
        else if (*c == '&')
            mt_picture_print(picture, "&amp;");
        else if (!dot && (*c == '<' || *c == '>'))
            mt_picture_print(picture, "&%ct;", *c == '<' ? 'l' : 'g');
        else
            mt_picture_print(picture, "%c", (unsigned char)*c < ' ' ? ' ' : *c);
    }
}

void mt_picture_svg_text(mt_picture *picture, const char *text)
{
    append_escaped(picture, text, false);
}

void mt_picture_dot_text(mt_picture *picture, const char *text)
{
    append_escaped(picture, text, true);
}

void mt_picture_graph_style(mt_picture *picture)
{
    mt_picture_print(picture, "    graph [fontname=\"sans-serif\", labelloc=t];\n"
                              "    node [fontname=\"sans-serif\", fontsize=11, shape=box, "
                              "style=\"rounded,filled\", fillcolor=white];\n"
                              "    edge [color=\"#555555\", penwidth=1.5];\n");
}

/* A channel is brightest within 60 degrees of its own hue, and darkest from 120 degrees on. */
static unsigned char channel(int hue, int own_hue, int strength)
{
    enum { DARKEST = 30, BRIGHTEST = 225 };
    const int distance = abs((hue - own_hue + 540) % 360 - 180);
    const int full = BRIGHTEST - (BRIGHTEST - DARKEST) * MT_MIN(MT_MAX(distance - 60, 0), 60) / 60;
    return (unsigned char)(255 - (255 - full) * strength / 100);
}

mt_colour mt_colour_of(int hue, int strength)
{
    mt_colour colour;
    snprintf(colour.text, sizeof colour.text, "#%02x%02x%02x", channel(hue, 0, strength),
             channel(hue, 120, strength), channel(hue, 240, strength));
    return colour;
}

mt_status mt_picture_caption(const char **caption, mt_call *call, const mt_category *X)
{
    const char *name;
    MT_TRY(mt_group_name(&name, mt_category_group(X)));
    if (mt_class_order(&X->omega) == 1)
        return mt_format(caption, call->arena, "%s, trivial cocycle", name);
    return mt_format(caption, call->arena, "%s, cocycle %s", name,
                     mt_value_text(call, mt_value_coordinates(call, &X->omega)));
}
