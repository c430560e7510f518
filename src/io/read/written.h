/* One value of a cochain, as it is written. */
#ifndef MT_IO_READ_WRITTEN_H
#define MT_IO_READ_WRITTEN_H

#include "io/data/number.h"

/* An integer needs the other values to get a meaning. */
typedef struct {
    enum {
        MT_WRITTEN_INTEGER,
        MT_WRITTEN_FRACTION,   /* in Q/Z, or a short decimal */
        MT_WRITTEN_ROOT,       /* of unity */
        MT_WRITTEN_APPROXIMATE /* any other number */
    } kind;
    mt_phase phase;          /* of a fraction or a root of unity */
    mt_approximation number; /* 0 for an integer past the range of a double */
} mt_written;

mt_status mt_written_parse(mt_written *value, const char *text);

#endif
