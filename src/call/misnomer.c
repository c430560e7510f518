/* Recognises, by their beginnings, the names of theories and of symmetries that are no groups. */
#include "call/misnomer.h"

#include <ctype.h>
#include <strings.h>
#include <unistd.h>

#include "base/base.h"

/* Whether the text starts with one of the words, which | separates, in any letter case. */
static bool starts_with(const char *text, const char *words)
{
    for (size_t length; *words != '\0'; words += length + (words[length] == '|')) {
        length = strcspn(words, "|");
        if (strncasecmp(text, words, length) == 0)
            return true;
    }
    return false;
}

/* D(S3), Z(Vec(S3)) or D^w(S3), unlike D(8). */
static bool names_double(const char *text)
{
    const char *open = strchr(text, '(');
    return starts_with(text, "D(|Z(|D^|D_w|D_ω") && open != NULL && isupper((unsigned char)open[1]);
}

/* A factor Z2^T or Z_4T, unlike the group 2T. */
static bool has_time_reversal(const char *text)
{
    for (const char *c = strpbrk(text, "ZC"); c != NULL; c = strpbrk(c + 1, "ZC")) {
        const char *digits = c + 1 + (c[1] == '_'), *end = digits + strspn(digits, "0123456789");
        if (end > digits && end[strspn(end, "^_{")] == 'T')
            return true;
    }
    return false;
}

const char *mt_misnomer_advice(const char *text)
{
    if (strpbrk(text, "./") != NULL ||
        access(text, F_OK) == 0) /* the reader of files has said why */
        return NULL;
    if (has_time_reversal(text))
        return "time reversal is given by the subgroup of the unitary elements: Z2^T is "
               "'cohomology Z2 K --unitary <>', and Z2 x Z2^T is 'cohomology Z2xZ2 K --unitary "
               "<a>'";
    if (names_double(text))
        return "give the group alone: the double D(S3) = Z(Vec(S3)) is 'center S3', and with a "
               "twist 'center S3[1]'";
    if (strstr(text, " x Rep(") != NULL || strstr(text, "xRep(") != NULL)
        return "only pointed categories can be factors; Rep(G) has the centre of G";
    if (starts_with(text, "toric|double semion|double-semion|doubled semion"))
        return "the toric code is the centre of Z2, and the double semion that of Z2[1]";
    if (starts_with(text, "Ising|Fibonacci|semion|U(1)|O(2)|SO(2)|SO(3)|SU(2)|SU(3)"))
        return "morita has only finite groups, and the centres of their categories";
    return NULL;
}
