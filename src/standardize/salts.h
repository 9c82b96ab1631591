/* Lists of salts and solvents.  A list ignores charge state, stereo, isotopes and atom maps. */
#ifndef MOTIF_STANDARDIZE_SALTS_H
#define MOTIF_STANDARDIZE_SALTS_H

#include "chem/molecule.h"
#include "standardize/salt_table.h"

typedef struct ListedSalt
{
	Molecule plain_form;
	SaltRank rank;
} ListedSalt;

typedef struct SaltList
{
	ListedSalt *salts; /* sorted */
	int count;
	int capacity;
	bool is_built_in;
} SaltList;

/* Made at its first use, and kept for the life of the process. */
extern const SaltList *built_in_salts(void);

/* Each component of each molecule, all of one rank.  The list lives in the arena. */
extern SaltList salt_list_of(const Molecule *molecules, int count, Arena *arena);

/* The rank of a standardised component. */
extern SaltRank salt_rank(const SaltList *list, const Molecule *component, Arena *arena);

#endif
