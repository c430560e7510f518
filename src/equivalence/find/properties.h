/* Computes the properties of a Morita class from one of its members. */
#ifndef MT_EQUIVALENCE_FIND_PROPERTIES_H
#define MT_EQUIVALENCE_FIND_PROPERTIES_H

#include <morita/find.h>

static inline mt_property_set mt_property_bit(mt_property property)
{
    return 1U << property;
}

/* The properties that take less time than it takes to find the other members of the class. */
#define MT_QUICK_PROPERTIES                                                          \
    (1U << MT_PROPERTY_ORDER | 1U << MT_PROPERTY_RANK | 1U << MT_PROPERTY_EXPONENT | \
     1U << MT_PROPERTY_POINTED)

/* Adds the properties of the set to those that are known. `properties->members` must be set unless
 * they are all quick. A refusal names the class and the property. */
mt_status mt_properties_compute(mt_class_properties *properties, mt_arena *arena, mt_label member,
                                mt_property_set set);

#endif
