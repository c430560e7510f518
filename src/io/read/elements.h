/* How a file refers to elements: by the names in its table, by words, or by number. */
#ifndef MT_IO_READ_ELEMENTS_H
#define MT_IO_READ_ELEMENTS_H

#include <morita/io.h>

#include "base/dictionary.h"
#include "io/data/document.h"

/* ---- The distinct cells of a table or a column ---- */

enum { MT_MAX_DISTINCT_CELLS = 8 * MT_MAX_GROUP_ORDER };

typedef struct {
    mt_node *node; /* where it first stands */
    const char *text;
    int64_t number; /* or -1 if it is no natural number */
    int count;
} mt_distinct_cell;

/* Numbers the distinct texts from 0. Integers are the same however they are written. */
typedef struct {
    mt_arena *arena;
    mt_dictionary dictionary;
    mt_distinct_cell *cells;
    int64_t capacity;
} mt_cell_set;

/* `text` is the atom, the key or a part of either; NULL stands for a list, and is refused. */
mt_status mt_cell_set_add(int *index, mt_cell_set *set, mt_node *node, const char *text);

/* The place of the text among the names, ignoring letter case if that leaves one; or -1. */
int mt_names_find(int count, const char *const *names, const char *text);

/* ---- The group on which a cochain lives ---- */

typedef struct {
    mt_listed_group listed;
    /* For the source of mt_subgroup_embed, whose elements are written as in the parent; or NULL. */
    const mt_listed_group *parent;
    const mt_subgroup *subgroup;
} mt_file_domain;

/* The subgroup, with its elements in the order of the parent's listing. */
mt_status mt_file_domain_restrict(mt_file_domain *domain, mt_arena *arena,
                                  const mt_listed_group *parent, const mt_subgroup *H);

static inline mt_element mt_listed_at(const mt_listed_group *listed, int64_t i)
{
    return listed->listing ? listed->listing[i] : (mt_element)i;
}

/* What the user calls an element, for a message. */
mt_status mt_listed_name(mt_excerpt *name, const mt_listed_group *listed, mt_element x);

/* Whether the text is a natural number, a name or a word, and so may stand for an element. */
mt_status mt_file_domain_may_name(bool *may, const mt_file_domain *domain, const char *text);

/* The element that each cell stands for: by its name or a word, or if all are numbers by its place
 * in the listing. */
mt_status mt_file_domain_resolve(mt_element **elements, const mt_file_domain *domain,
                                 const mt_cell_set *set);

/* Puts the elements in the order of the atoms of a list and, with `rows`, of the lists in it. They
 * must name each element once. */
mt_status mt_file_domain_reorder(mt_file_domain *domain, mt_arena *arena, mt_node *list, bool rows);

#endif
