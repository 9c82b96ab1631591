/* What a mol or a qmol means to the cartridge as a query. */
#ifndef MOTIF_RDKIT_MOL_QUERY_H
#define MOTIF_RDKIT_MOL_QUERY_H

#include "pg/rdkit/cartridge_values.h"

#include "match/pattern.h"

typedef enum QueryOption
{
	QUERY_IS_QMOL = 1 << 0,
	QUERY_HEEDS_STEREO = 1 << 1,
	QUERY_HEEDS_GROUPS = 1 << 2, /* the caller checks the query's stereo groups in each mapping */
	QUERY_IS_LABELLED = 1 << 3,	 /* so that a search visits every mapping */
} QueryOption;

/* A PatternReader.  With no option but the type, it asks the least that any settings ask. */
extern void rdkit_pattern(Bytes value, int options, Arena *arena, Pattern *pattern);

/* Whether a molecule, taken as a query, has stereo groups. */
extern bool mol_query_has_groups(const Molecule *molecule);

/* The query's graph, with a "*" for an open element and a plain bond for an open kind. */
extern bool sketch_of_pattern(const Pattern *pattern, Arena *arena, Problem *problem,
							  Molecule *sketch);

/* The text of the qmol that a mol is cast to. */
extern const char *mol_query_smarts(const Molecule *molecule, Arena *arena);

/* The text of the molpattern that means the same as a qmol's, stereo aside. */
extern const char *smarts_with_hydrogen_atoms(const char *smarts, Arena *arena);

#endif
