/* A molfile's connection table as it was drawn, before it is taken as a molecule or as a query. */
#ifndef MOTIF_CTAB_H
#define MOTIF_CTAB_H

#include "chem/perceive/geometry.h"

/* In the counts of a CtabAtom, where 0 means that nothing was said. */
#define COUNT_ZERO (-1)
#define COUNT_AS_DRAWN (-2)

typedef struct CtabAtom
{
	int valence;
	int parity;			  /* 1 or 2; used only where there are no coordinates */
	int r_group;		  /* the n of "Rn" */
	int stated_hydrogens; /* Marvin's way to mark an aromatic NH */

	/* What a query asks. */
	const char *choices; /* SMARTS for a list or a generic atom, or NULL */
	const char *smarts;	 /* Marvin's free expression, or NULL */
	int least_hydrogens;
	int substituents;
	int ring_bonds;
	int unsaturated;
	int stereo_matters; /* at its double bond */
} CtabAtom;

typedef enum BondType
{
	TYPE_SINGLE = 1,
	TYPE_DOUBLE,
	TYPE_TRIPLE,
	TYPE_AROMATIC,
	TYPE_SINGLE_OR_DOUBLE,
	TYPE_SINGLE_OR_AROMATIC,
	TYPE_DOUBLE_OR_AROMATIC,
	TYPE_ANY,
	TYPE_DATIVE,
	TYPE_HYDROGEN,
} BondType;

typedef enum Topology
{
	TOPOLOGY_EITHER,
	TOPOLOGY_RING,
	TOPOLOGY_CHAIN,
} Topology;

typedef struct CtabBond
{
	int line;
	int type;
	int mark;
	int topology;
	int stereo_matters;
} CtabBond;

typedef struct Ctab
{
	Draft draft; /* a query atom is a wildcard here, and a query bond is single */
	Point *points;
	CtabAtom *atoms;
	CtabBond *bonds;
} Ctab;

static inline bool
is_query_type(int type)
{
	return type >= TYPE_SINGLE_OR_DOUBLE && type <= TYPE_ANY;
}

/* ctab_read.c */
extern bool ctab_read(const char *text, int first_line, Arena *arena, Problem *problem, Ctab *ctab);

/* ctab_stereo.c: sets the parities that the drawing shows. */
extern bool ctab_assign_stereo(Ctab *ctab);

typedef enum Aromaticity
{
	AROMATIC_NEVER,
	AROMATIC_MAYBE,
	AROMATIC_ALWAYS,
} Aromaticity;

/* query_rings.c: finds the rings, and fills in each bond's Aromaticity. */
extern bool ctab_find_aromatic_bonds(Ctab *ctab, uint8_t *aromaticity);

#endif
