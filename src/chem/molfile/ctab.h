/* A molfile's connection table as it was drawn, before it is taken as a molecule or as a query. */
#ifndef MOTIF_CTAB_H
#define MOTIF_CTAB_H

#include "chem/annotation.h"
#include "chem/perceive/geometry.h"

typedef enum BondType
{
	TYPE_ZERO,
	TYPE_SINGLE,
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

/*
 * A data group for an arrangement lists its centre, or the two ends of its axis, and then its
 * ligand atoms.  Data such as "OH:aahaae" gives the shape, and for each place an atom, hydrogen or
 * empty.
 */
#define ARRANGEMENT_FIELD "MOTIF_STEREO"

/* A structural group, until the bonds are linked and it can be checked. */
typedef struct CtabSgroup
{
	Sgroup sgroup;
	Span label;
	int line;
} CtabSgroup;

typedef struct Ctab
{
	Draft draft; /* a query atom is a wildcard here, and a query bond is single */
	Point *points;
	AtomAnnotation *atoms;
	CtabBond *bonds;
	bool is_called_flat; /* the header says "2D" */
	CtabSgroup *sgroups;
	int sgroup_count;
	int sgroup_capacity;
} Ctab;

static inline bool
is_query_type(int type)
{
	return type >= TYPE_SINGLE_OR_DOUBLE && type <= TYPE_ANY;
}

/* ctab_read.c */
extern bool ctab_read(const char *text, int first_line, Arena *arena, Problem *problem, Ctab *ctab);

/* ctab_stereo.c: sets the parities that the drawing shows. */
extern void ctab_assign_stereo(Ctab *ctab);

/* molfile_read.c: makes the draft ready to be perceived as a molecule. */
extern bool ctab_complete_molecule(Ctab *ctab);

typedef enum Aromaticity
{
	AROMATIC_NEVER,
	AROMATIC_MAYBE,
	AROMATIC_ALWAYS,
} Aromaticity;

/* query_rings.c: finds the rings, and fills in each bond's Aromaticity. */
extern bool ctab_find_aromatic_bonds(Ctab *ctab, uint8_t *aromaticity);

#endif
