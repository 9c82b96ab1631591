/* Enhanced stereo: centres that are inverted together. */
#ifndef MOTIF_STEREO_GROUPS_H
#define MOTIF_STEREO_GROUPS_H

#include "chem/draft.h"

/* Puts an atom in a stereo group, or reports that it is in another. */
extern bool draft_join_group(Draft *draft, int atom, int group);

/* Takes atoms that are no centres out of their groups; says if it did any. */
extern bool drop_void_group_members(Draft *draft);

/* For a query: a centre alone in its group may be either way.  SMARTS cannot tie several together.
 */
extern bool open_grouped_centres(Draft *draft);

/* Numbers and orients the groups by the structure alone, and renews the canonical order. */
extern bool number_stereo_groups(Draft *draft, int **order);

/* By atom of an unpacked molecule: its group's number, counting each kind from 1 as they appear. */
extern int *shown_group_numbers(const Draft *draft);

#endif
