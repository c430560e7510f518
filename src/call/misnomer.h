/* Names from physics that people type in place of a group. */
#ifndef MT_CALL_MISNOMER_H
#define MT_CALL_MISNOMER_H

/* What to write for a text that is no group, such as D(S3), Z2^T or "toric code"; or NULL. */
const char *mt_misnomer_advice(const char *text);

#endif
