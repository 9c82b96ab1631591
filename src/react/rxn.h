/* MDL RXN files, V2000 and V3000, cut into molfiles that are then read as molecules or queries. */
#ifndef MOTIF_RXN_H
#define MOTIF_RXN_H

#include "base/arena.h"
#include "react/reaction_role.h"

typedef struct RxnTable
{
	ReactionRole role;
	int index;			 /* among those of its role, from 0 */
	const char *molfile; /* a whole molfile, with its header and its "M  END" */
	int first_line;		 /* with this, the molfile reader reports the RXN file's line numbers */
} RxnTable;

typedef struct RxnFile
{
	RxnTable *tables; /* in the order of the file */
	int count;
	int role_counts[REACTION_ROLES];
} RxnFile;

/* Whether a text is meant as an RXN file rather than as one line of SMILES or SMARTS. */
extern bool is_rxn_file(const char *text);

/* Reports call the text's first line "first_line". */
extern bool rxn_split(const char *text, int first_line, Arena *arena, Problem *problem,
					  RxnFile *file);

#endif
