/* Counting all occurrences.  The last steps are never placed: their ways are calculated. */
#ifndef MOTIF_COUNT_H_COUNT_H
#define MOTIF_COUNT_H_COUNT_H

#include "net/search/state.h"

extern int64_t count_occurrences(NetSearch *search);

#endif
