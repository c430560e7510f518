/* Writes a picture in the format that the ending of a file's name asks for. */
#ifndef MT_CALL_PICTURES_CONVERT_H
#define MT_CALL_PICTURES_CONVERT_H

#include <stdio.h>

#include "base/base.h"

/* Whether the name ends as that of a picture does, be it one that morita can write or not. */
bool mt_is_picture_name(const char *path);

/* `language` is "dot" or "svg". Any other format is made by Graphviz or librsvg, and refused with
 * the name of the package if that is not installed. */
mt_status mt_picture_convert(FILE *out, const char *path, const char *language, const char *text);

#endif
