/* Structural groups as molfiles and CXSMILES give them. */
#ifndef MOTIF_SGROUP_INPUT_H
#define MOTIF_SGROUP_INPUT_H

#include "base/lines.h"
#include "chem/draft.h"

/*
 * Checks a group whose atoms are in any order, and adds it in normal form.  The draft's graph must
 * be linked.  "position" is the group's, for reports.
 */
extern bool draft_take_sgroup(Draft *draft, Sgroup sgroup, Span label, int position);

/* LINKAGE_UNKNOWN for any text that starts with neither "ht" nor "hh", in either case. */
extern Linkage linkage_named(Span name);

/* Whether a multi-centre bond binds all its atoms at once, as a metal does, and not one of them. */
extern bool sgroup_is_haptic(const Draft *draft, const Sgroup *sgroup);

/* A query matches atoms and bonds alone.  Reports a bond that may end at any of several atoms. */
extern bool drop_sgroups_of_query(Draft *draft);

#endif
