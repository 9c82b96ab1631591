/* Which atoms of a mapped reaction belong in its template, and what the template says of each. */
#ifndef MOTIF_TEMPLATE_ATOMS_H
#define MOTIF_TEMPLATE_ATOMS_H

#include "react/reaction.h"

/* In rising order of detail. */
typedef enum TemplatePart
{
	PART_OUTSIDE,
	PART_SURROUNDING, /* its element and aromaticity */
	PART_ONE_SIDED,	  /* it leaves or enters: its hydrogens, charge and isotope too */
	PART_CHANGING,	  /* its degree too */
} TemplatePart;

/* What a template has to say of a centre. */
typedef enum TemplateMark
{
	TEMPLATE_UNMARKED,
	TEMPLATE_KEEPS,
	TEMPLATE_INVERTS,
	TEMPLATE_LOSES,
	TEMPLATE_MAKES,
	TEMPLATE_ENDS_GEOMETRY, /* no centre, but an end of a double bond with stereo */
} TemplateMark;

typedef struct TemplateAtom
{
	int map; /* 0 unless one reactant atom and one product atom have it */
	TemplatePart part;
	TemplateMark mark;
} TemplateAtom;

typedef struct TemplateMolecule
{
	ReactionRole role;
	Draft draft;
	TemplateAtom *atoms;
} TemplateMolecule;

/* By molecule of the reaction.  An agent's atoms are all outside. */
extern TemplateMolecule *choose_template_atoms(const Reaction *reaction, int radius, Arena *arena);

#endif
