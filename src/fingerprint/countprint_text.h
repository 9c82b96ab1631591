/* The text of a countprint: "scheme:size:feature=count,...", as in "torsion:1024:0=2,71=1". */
#ifndef MOTIF_FINGERPRINT_COUNTPRINT_TEXT_H
#define MOTIF_FINGERPRINT_COUNTPRINT_TEXT_H

#include "fingerprint/countprint.h"

/* Takes the features in any order, and adds up the counts of one that is repeated. */
extern bool countprint_read(const char *text, Arena *arena, Problem *problem, Countprint *print);

extern char *countprint_write(const Countprint *print, Arena *arena);

#endif
