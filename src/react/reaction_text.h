/* Reactions in and out: reaction SMILES and RXN files. */
#ifndef MOTIF_REACTION_TEXT_H
#define MOTIF_REACTION_TEXT_H

#include "react/reaction.h"
#include "react/rxn.h"

/* reaction_smiles_read.c */
extern bool reaction_from_smiles(const char *text, Arena *arena, Problem *problem,
								 Reaction *reaction);

/* reaction_smiles_write.c: the canonical SMILES, with a CXSMILES block where one is needed. */
extern char *reaction_to_smiles(const Reaction *reaction, Arena *arena);

/* rxn_read.c.  Reports call the text's first line "first_line". */
extern bool reaction_from_rxn(const char *text, int first_line, Arena *arena, Problem *problem,
							  Reaction *reaction);

/* rxn_write.c: V3000 if asked for or needed.  NULL, with a report, if there is none. */
extern char *reaction_to_rxn(const Reaction *reaction, bool as_v3000, Arena *arena,
							 Problem *problem);

static inline bool
reaction_from_text(const char *text, Arena *arena, Problem *problem, Reaction *reaction)
{
	return is_rxn_file(text) ? reaction_from_rxn(text, 1, arena, problem, reaction)
							 : reaction_from_smiles(text, arena, problem, reaction);
}

#endif
