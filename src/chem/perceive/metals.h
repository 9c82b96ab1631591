/* Single bonds to metals that only a dative bond can explain. */
#ifndef MOTIF_METALS_H
#define MOTIF_METALS_H

#include "chem/draft.h"

typedef struct Donors
{
	bool *is_donor; /* by atom */
	int count;
	bool has_bridges; /* some donor has several metals to choose from */
} Donors;

extern Donors find_donors(const Draft *draft);

/* Makes every bond from a donor to a metal dative, which takes no choice. */
extern void donate_to_every_metal(Draft *draft, const Donors *donors);

/* Makes one such bond of each donor dative.  Bridges need a canonical order; else it is NULL. */
extern void donate_to_one_metal(Draft *draft, const Donors *donors, const int *order);

#endif
