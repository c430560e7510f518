/* The search for Morita classes by their properties. A property is computed only for the classes
 * whose condition asks for it. */
#ifndef MORITA_FIND_H
#define MORITA_FIND_H

#include <morita/brpic.h>
#include <morita/equivalence.h>

typedef enum {
    MT_PROPERTY_LABEL,
    MT_PROPERTY_ORDER,
    MT_PROPERTY_RANK,
    MT_PROPERTY_EXPONENT,
    MT_PROPERTY_POINTED,
    MT_PROPERTY_UNTWISTED,
    MT_PROPERTY_MEMBERS,
    MT_PROPERTY_DIMS,
    MT_PROPERTY_TWISTS,
    MT_PROPERTY_MODULES,
    MT_PROPERTY_ALGEBRAS,
    MT_PROPERTY_TWINS,
    MT_PROPERTY_BRPIC,
    MT_PROPERTY_HOPF,
    MT_PROPERTY_COUNT
} mt_property;

/* A set of properties, with the bit 1 << p for the property p. */
typedef unsigned mt_property_set;

/* Such as "rank"; NULL for a number that is no property. */
const char *mt_property_name(mt_property property);

/* The properties of one Morita class. Only those in `known` are set. */
typedef struct {
    mt_property_set known;
    mt_label label;         /* the first of the class */
    int order;              /* of its groups */
    int rank;               /* of the centre */
    int64_t exponent;       /* the Frobenius-Schur exponent, which is the order of T */
    bool pointed;           /* whether the centre is */
    bool untwisted;         /* whether some member has the trivial cocycle */
    mt_label_list members;  /* ascending */
    const int *dims;        /* of the `rank` simple objects of the centre, ascending */
    const mt_phase *twists; /* of the same objects; ascending among those of one dimension */
    int64_t modules;        /* indecomposable module categories, or Lagrangian algebras */
    int64_t algebras;       /* condensable algebras in the centre */
    int64_t twins;          /* those of them that are, as objects, isomorphic to another */
    mt_big_order brpic;     /* the order of the Brauer-Picard group */
    int64_t hopf;           /* Hopf algebras whose representations lie in the class */
} mt_class_properties;

/* Decides whether a class is wanted, and sets `*holds`; or sets `*missing` to properties that it
 * needs first, and is then called again with these known. It may be asked about one class several
 * times, and must answer from the properties alone. */
typedef mt_status mt_class_condition(bool *holds, mt_property_set *missing, void *data,
                                     const mt_class_properties *properties);

/* Takes the next classes that were found. They last until it returns. */
typedef mt_status mt_class_receiver(void *data, int count, const mt_class_properties *classes);

typedef struct {
    int first_order, last_order;
    int64_t limit;                 /* the search ends with so many classes; 0 for no limit */
    mt_class_condition *condition; /* NULL for all classes */
    mt_property_set wanted;        /* of each class that is found, besides its label */
    mt_class_receiver *receive;
    void *data; /* for both functions */
} mt_class_query;

/* Passes on the classes that satisfy the condition, in the order of their labels, as they are
 * found. Properties are computed on all threads, but both functions are called on the caller's. */
mt_status mt_find_classes(const mt_class_query *query);

#endif
