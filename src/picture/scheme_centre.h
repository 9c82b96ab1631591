/* The molecules of a scheme, and what changes among them. */
#ifndef MOTIF_SCHEME_CENTRE_H
#define MOTIF_SCHEME_CENTRE_H

#include "picture/figure.h"
#include "react/reaction_role.h"

typedef struct SchemeMolecule
{
	ReactionRole role;
	Figure figure;
	int atom_count; /* without the hydrogens that only the figure has */
	int *maps;		/* 0 for none */
	Draft compared; /* its atoms and bonds in a form that is alike where nothing changes */
} SchemeMolecule;

/* Marks the bonds that are made, broken or changed, their atoms, and other atoms that change. */
extern void highlight_centre(SchemeMolecule *molecules, int count, Arena *arena);

#endif
