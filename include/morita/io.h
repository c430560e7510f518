/* Groups and categories from the text and files of users; category files and certificates.
 *
 * morita(5) describes the files. They are parsed and never run, and written whole or not at all. */
#ifndef MORITA_IO_H
#define MORITA_IO_H

#include <morita/equivalence.h>

#define MT_MAX_FILE_SIZE ((size_t)256 << 20)

/* Of a group whose cocycle is read from a file or written to one. */
#define MT_MAX_FILE_ORDER 256

/* ---- Reading ---- */

/* The text is a notation of mt_group_parse or else the name of a Cayley table or category file. */
mt_status mt_group_read(const mt_group **G, mt_arena *arena, const char *text);

/* The text is a label "8.3.5", coordinates "D8[1,0,2]", a product "C2[1] x 8.3.5", the name of a
 * category file, or anything that mt_group_read takes, for the trivial cocycle. */
mt_status mt_category_read(mt_category *X, mt_arena *arena, const char *text);

/* Whether mt_category_read takes the text as a product of categories. "C2 x C2[1,0,0]" is none:
 * coordinates at the end alone are those of the whole group. */
mt_status mt_category_is_product(bool *product, const char *text);

/* A group with its elements as a user lists them. {G} stands for the group's own numbering. */
typedef struct {
    const mt_group *group;
    const mt_element *listing; /* the elements in the user's order, or NULL for 0, 1, 2, ... */
    const char *const *names;  /* what the user calls listing[i], or NULL for words */
} mt_listed_group;

/* As mt_group_read, but keeps the order and the names that a file gives to the elements. */
mt_status mt_listed_group_read(mt_listed_group *listed, mt_arena *arena, const char *text);

/* The same from the bytes of a file. */
mt_status mt_listed_group_decode(mt_listed_group *listed, mt_arena *arena, const void *bytes,
                                 size_t size);

/* One of the names, or else a word. Where the names are numbers, the element 5 is written g5, and
 * 1 is refused unless the element of that name is the identity. */
mt_status mt_listed_element_parse(mt_element *x, const mt_listed_group *listed, const char *text);

/* Puts the elements in the order in which a file lists them, as words or by their names. */
mt_status mt_listing_read(mt_listed_group *listed, mt_arena *arena, const char *path);

/* The category of the cocycle in a file, on the given group. Integer values are divided by
 * `modulus`, which is 0 if the file states it or needs none. */
mt_status mt_cocycle_read(mt_category *X, mt_arena *arena, const mt_listed_group *over,
                          const char *path, int64_t modulus);

/* As mt_cocycle_read, from the bytes of a file. If `over` is NULL, they are a category file or a
 * Cayley table. */
mt_status mt_category_decode(mt_category *X, mt_arena *arena, const mt_listed_group *over,
                             const void *bytes, size_t size, int64_t modulus);

/* ---- Reading, with a report ---- */

/* How far a value in floating point may be from a true cocycle, relative to its size. */
#define MT_READ_TOLERANCE 1e-3

/* What a user should be told about a file that was read. */
typedef struct {
    bool numerical;         /* the values were read in floating point; the result is still exact */
    const char *meaning;    /* if so, as what: "complex numbers", "angles in radians", ... */
    double error;           /* and the largest error, which is at most MT_READ_TOLERANCE */
    bool gauge_changed;     /* they were no roots of unity, and a cohomologous cocycle was taken */
    bool functions_skipped; /* the file defines functions, which are never run */
    const char *remark;     /* NULL, or that of mt_group_remark on a group that was named */
} mt_read_report;

typedef struct {
    char text[256];
} mt_read_note;

/* The report, apart from the remark, as one line, which is empty if there is nothing to tell. */
mt_read_note mt_read_report_format(const mt_read_report *report);

mt_status mt_category_read_reporting(mt_category *X, mt_read_report *report, mt_arena *arena,
                                     const char *text);
mt_status mt_cocycle_read_reporting(mt_category *X, mt_read_report *report, mt_arena *arena,
                                    const mt_listed_group *over, const char *path, int64_t modulus);
mt_status mt_category_decode_reporting(mt_category *X, mt_read_report *report, mt_arena *arena,
                                       const mt_listed_group *over, const void *bytes, size_t size,
                                       int64_t modulus);

/* ---- Reading other cochains ---- */

typedef struct {
    mt_listed_group over;
    /* NULL, or a subgroup of that group. The cochain is then on the source of mt_subgroup_embed,
     * and the file writes its elements as in the whole group. */
    const mt_subgroup *subgroup;
    int degree;      /* from 1 to 4 */
    int64_t modulus; /* of integer values, or 0 if the file states it or needs none */
    /* Whether the values must be a cocycle. Only then may they be in floating point in any gauge;
     * otherwise they must be close to roots of unity. */
    bool cocycle;
} mt_cochain_form;

/* A cochain with values in C^x, in any layout of a cocycle. It need not be normalised. */
mt_status mt_cochain_read(mt_cochain *cochain, mt_read_report *report, mt_arena *arena,
                          const mt_cochain_form *form, const char *path);
mt_status mt_cochain_decode(mt_cochain *cochain, mt_read_report *report, mt_arena *arena,
                            const mt_cochain_form *form, const void *bytes, size_t size);

/* ---- Writing ---- */

/* Elements are written in the order of the listing, with the cocycle of mt_category_cocycle. */
mt_status mt_category_write(const char *path, const mt_category *X);
mt_status mt_certificate_write(const char *path, const mt_certificate *certificate);

/* ---- Checking a certificate ---- */

typedef struct {
    bool valid;
    char failure[240]; /* if not valid: the condition that fails, with its arguments */
} mt_verdict;

/* Checks the identities of morita(5) point by point, with no code of the search. A file that is no
 * certificate at all, or one of a later version, is an error and gets no verdict. */
mt_status mt_certificate_verify(mt_verdict *verdict, const char *path);
mt_status mt_certificate_verify_bytes(mt_verdict *verdict, const void *bytes, size_t size);

#endif
