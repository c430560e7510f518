/* The S-matrix as an SVG heat map: hue for phase, and strength for absolute value. All cells with
 * one exact value make one path, whose title is that value. The twists are a strip above. */
#include <math.h>

#include "call/pictures/picture.h"

/* Lengths are in pixels. The hue of 1 is blue, so that a real matrix is blue and orange. */
enum { MAX_RANK = 1024, SIDE = 440, LEFT = 30, TOP = 70, KEY = 150, BOTTOM = 16, HUE_OF_ONE = 210 };
enum { WHEEL_X = LEFT + SIDE + KEY / 2, WHEEL_Y = TOP + 80, WHEEL_RADIUS = 42, WHEEL_STEP = 15 };

/* Rounds so that no multiple of 1/8, where exact values often lie, is at a tie. */
static int rounded(double x)
{
    return (int)floor(x + 0.45);
}

/* For a number of this phase, in degrees, and this fraction of the largest absolute value. */
static mt_colour shade(double degrees, double fraction)
{
    return mt_colour_of((rounded(degrees) + 360 + HUE_OF_ONE) % 360,
                        rounded(15 + 85 * sqrt(fraction)));
}

/* A colour for each distinct value, and the largest absolute value. */
static mt_status shade_values(mt_colour *colours, double *largest, const mt_s_matrix *S)
{
    MT_SCRATCH(scratch);
    double *real, *imaginary;
    MT_NEW(real, &scratch, S->value_count);
    MT_NEW(imaginary, &scratch, S->value_count);
    *largest = 1;
    for (int v = 0; v < S->value_count; v++) {
        MT_POLL();
        MT_TRY(mt_cyclotomic_to_doubles(&real[v], &imaginary[v], S->values[v]));
        *largest = fmax(*largest, hypot(real[v], imaginary[v]));
    }
    for (int v = 0; v < S->value_count; v++)
        colours[v] = shade(atan2(imaginary[v], real[v]) * 180 / M_PI,
                           hypot(real[v], imaginary[v]) / *largest);
    return MT_OK;
}

static mt_status print_title(mt_picture *picture, const mt_cyclotomic *x)
{
    MT_SCRATCH(scratch);
    const char *text;
    MT_TRY(mt_cyclotomic_format(&text, &scratch, x, MT_CYCLOTOMIC_TEXT));
    mt_picture_print(picture, "<title>%s</title></path>\n", text);
    return MT_OK;
}

/* In units of one cell. `next` chains the cells of each value, by their numbers from 1. */
static mt_status print_cells(mt_picture *picture, const mt_s_matrix *S, const mt_colour *colours)
{
    MT_SCRATCH(scratch);
    int *first, *next;
    MT_NEW(first, &scratch, S->value_count);
    MT_NEW(next, &scratch, S->rank * S->rank + 1);
    for (int cell = S->rank * S->rank; cell > 0; cell--) {
        next[cell] = first[S->entries[cell - 1]];
        first[S->entries[cell - 1]] = cell;
    }
    for (int v = 0; v < S->value_count; v++) {
        if (mt_cyclotomic_is_zero(S->values[v]))
            continue;
        mt_picture_print(picture, "<path fill=\"%s\" d=\"", colours[v].text);
        for (int cell = first[v], width; cell != 0; cell = next[cell + width - 1]) {
            MT_POLL();
            const int i = (cell - 1) / S->rank, j = (cell - 1) % S->rank;
            for (width = 1; j + width < S->rank && S->entries[cell - 1 + width] == v;)
                width++;
            mt_picture_print(picture, "M%d %dh%dv1h-%dz", j, i, width, width);
        }
        mt_picture_print(picture, "\">");
        MT_TRY(print_title(picture, S->values[v]));
    }
    return MT_OK;
}

static mt_status print_twists(mt_picture *picture, const mt_centre *Z)
{
    for (int j = 0; j < Z->rank; j++) {
        const mt_phase twist = Z->rows[Z->simples[j].row].twist;
        const mt_cyclotomic *theta;
        MT_TRY(mt_cyclotomic_from_phase(&theta, picture->call->arena, twist));
        mt_picture_print(picture, "<path fill=\"%s\" d=\"M%d 0h1v1h-1z\">",
                         shade(360 * (double)twist.numerator / (double)twist.denominator, 1).text,
                         j);
        MT_TRY(print_title(picture, theta));
    }
    return MT_OK;
}

static void print_label(mt_picture *picture, int x, int y, const char *text)
{
    mt_picture_print(picture, "<text x=\"%d\" y=\"%d\">%s</text>\n", x, y, text);
}

/* A wheel of phases, and a bar of absolute values. */
static void print_key(mt_picture *picture, double largest)
{
    enum { BAR_X = WHEEL_X - 50, BAR_Y = WHEEL_Y + 120, BAR_STEPS = 10, GAP = WHEEL_RADIUS + 13 };
    print_label(picture, WHEEL_X, TOP + 4, "phase");
    for (int degrees = 0; degrees < 360; degrees += WHEEL_STEP)
        mt_picture_print(picture,
                         "<path fill=\"%s\" transform=\"translate(%d %d) rotate(%d)\" "
                         "d=\"M22 -3L%d -6V6L22 3z\"/>\n",
                         shade(degrees, 1).text, WHEEL_X, WHEEL_Y, -degrees, WHEEL_RADIUS);
    print_label(picture, WHEEL_X + GAP, WHEEL_Y + 5, "1");
    print_label(picture, WHEEL_X, WHEEL_Y - GAP + 5, "i");
    print_label(picture, WHEEL_X - GAP, WHEEL_Y + 5, "-1");
    print_label(picture, WHEEL_X, WHEEL_Y + GAP + 5, "-i");
    print_label(picture, WHEEL_X, BAR_Y - 10, "absolute value");
    for (int k = 1; k <= BAR_STEPS; k++)
        mt_picture_print(picture, "<path fill=\"%s\" d=\"M%d %dh10v14h-10z\"/>\n",
                         shade(0, (double)k / (double)BAR_STEPS).text, BAR_X + 10 * (k - 1), BAR_Y);
    print_label(picture, BAR_X, BAR_Y + 30, "0");
    mt_picture_print(picture, "<text x=\"%d\" y=\"%d\">%.4g</text>\n", BAR_X + 10 * BAR_STEPS,
                     BAR_Y + 30, largest);
    print_label(picture, WHEEL_X, BAR_Y + 56, "white is 0");
}

/* Opens a viewport of `rank` columns and so many rows. */
static void open_grid(mt_picture *picture, int y, int height, int rank, int rows)
{
    mt_picture_print(picture,
                     "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"none\" "
                     "stroke=\"#888\" stroke-width=\"2\"/>\n"
                     "<svg x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\" "
                     "preserveAspectRatio=\"none\" shape-rendering=\"crispEdges\">\n",
                     LEFT, y, SIDE, height, LEFT, y, SIDE, height, rank, rows);
}

mt_status mt_draw_s_matrix(mt_picture *picture, const mt_category *X)
{
    enum { WIDTH = LEFT + SIDE + KEY, HEIGHT = TOP + SIDE + BOTTOM, STRIP = 16 };
    MT_SCRATCH(scratch);
    mt_centre Z;
    MT_TRY(mt_category_centre(&Z, &scratch, X));
    if (Z.rank > MAX_RANK)
        return MT_FAIL(MT_LIMIT, "the centre has rank %d, past the limit of %d for a picture",
                       Z.rank, MAX_RANK);
    mt_s_matrix S;
    MT_TRY(mt_centre_s_matrix(&S, &scratch, &Z));
    mt_colour *colours;
    double largest;
    MT_NEW(colours, &scratch, S.value_count);
    MT_TRY(shade_values(colours, &largest, &S));
    const char *caption;
    MT_TRY(mt_picture_caption(&caption, picture->call, X));

    mt_picture_print(picture,
                     "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
                     "viewBox=\"0 0 %d %d\" font-family=\"sans-serif\" font-size=\"14\" "
                     "text-anchor=\"middle\">\n<rect width=\"%d\" height=\"%d\" fill=\"#fff\"/>\n"
                     "<text x=\"%d\" y=\"26\" text-anchor=\"start\">Modular data of ",
                     WIDTH, HEIGHT, WIDTH, HEIGHT, WIDTH, HEIGHT, LEFT);
    mt_picture_svg_text(picture, caption);
    mt_picture_print(picture, ": rank %d</text>\n", Z.rank);
    print_label(picture, LEFT / 2, TOP - 13, "T");
    open_grid(picture, TOP - STRIP - 10, STRIP, Z.rank, 1);
    MT_TRY(print_twists(picture, &Z));
    mt_picture_print(picture, "</svg>\n");
    print_label(picture, LEFT / 2, TOP + SIDE / 2 + 5, "S");
    open_grid(picture, TOP, SIDE, Z.rank, Z.rank);
    MT_TRY(print_cells(picture, &S, colours));
    mt_picture_print(picture, "</svg>\n");
    print_key(picture, largest);
    mt_picture_print(picture, "</svg>\n");
    return MT_OK;
}
