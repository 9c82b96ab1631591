/*
 * The atoms that have one double bond or could get one, and the bonds between them.  The double
 * bonds are a matching in this graph, and a node without a mate holds one more hydrogen.
 */
#ifndef MOTIF_TAUTOMER_PI_GRAPH_H
#define MOTIF_TAUTOMER_PI_GRAPH_H

#include "chem/draft.h"

/* What the rules ask of a node.  None of it differs between tautomers. */
typedef enum SiteClass
{
	SITE_CARBON = 1 << 0,
	SITE_PLAIN_CARBON = 1 << 1,		  /* bonded to no heteroatom */
	SITE_PLAIN_CHAIN_CARBON = 1 << 2, /* the same, in no ring */
	SITE_OUTER_CARBON = 1 << 3,	   /* in at most one ring, and bonded to at most one heteroatom */
	SITE_ACYL_CARBON = 1 << 4,	   /* bonded to one or two heteroatoms */
	SITE_KETONE_CARBON = 1 << 5,   /* to one, and to two carbons */
	SITE_FURANONE_C2 = 1 << 6,	   /* to two, in a ring of five */
	SITE_FURANONE_C3 = 1 << 7,	   /* in a ring of five, as two of its carbon neighbours are */
	SITE_NITROGEN = 1 << 8,		   /* neutral */
	SITE_PLAIN_NITROGEN = 1 << 9,  /* bonded to no heteroatom; may be a cation */
	SITE_IMINE_NITROGEN = 1 << 10, /* terminal, or on a ring that it is not part of */
	SITE_OXIME_NITROGEN = 1 << 11, /* bonded to one heteroatom; may be a cation */
	SITE_CATION_NITROGEN = 1 << 12,
	SITE_NITRO_NITROGEN = 1 << 13,
	SITE_OXYGEN = 1 << 14, /* terminal, like the next */
	SITE_SULFUR = 1 << 15, /* or selenium or tellurium */
	SITE_PHOSPHORUS = 1 << 16,
	SITE_PHOSPHORUS_PAIR = 1 << 17, /* the last five are explained in pi_graph.c */
	SITE_SULFINYL = 1 << 18,
	SITE_KETENE_MIDDLE = 1 << 19,
	SITE_KETENE_END = 1 << 20,
	SITE_CYANIDE = 1 << 21,
} SiteClass;

typedef struct PiNode
{
	int atom; /* that holds its hydrogen, or -1 */
	uint32_t classes;
	bool is_present; /* false for an atom that takes no part */
} PiNode;

typedef struct PiEdge
{
	int bond;	  /* -1 if it stands for none */
	uint8_t kind; /* of the bond while the edge is outside the matching */
	bool in_ring;
} PiEdge;

/* Nodes have their atoms' numbers.  Those that stand for no atom of their own follow. */
typedef struct PiGraph
{
	Graph graph;
	PiNode *nodes;
	PiEdge *edges;
	int *mates; /* in the molecule as it was given */
} PiGraph;

/* The draft must be in a Kekulé form. */
extern PiGraph pi_graph_of(const Draft *draft);

static inline bool
is_heteroatom(const Atom *atom)
{
	return atom->element != CARBON && atom->element > HYDROGEN;
}

extern int count_hetero_neighbours(const Draft *draft, int atom);

/* An atom's neighbours, but for a hydrogen that is an atom only to carry an imine's stereo. */
extern int count_substituents(const Draft *draft, int atom);

#endif
