/* Runs a part's tests, each on all atoms at once. */
#ifndef MOTIF_MATCH_ATOM_TESTS_H
#define MOTIF_MATCH_ATOM_TESTS_H

#include "match/state.h"

/* Fills the part's sets.  False if too few atoms of some kind exist. */
extern bool run_atom_tests(Matcher *matcher, const PartPlan *part);

#endif
