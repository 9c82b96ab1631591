/* The colours that a caller may give. */
#ifndef MOTIF_COLOUR_H
#define MOTIF_COLOUR_H

#include "base/host.h"

/* A CSS name in any case, "#" and 3, 4, 6 or 8 digits, or rgb(), rgba(), hsl() or hsla(). */
extern bool is_colour(const char *text);

/* Whether it is "none" or "transparent". */
extern bool is_no_colour(const char *text);

#endif
