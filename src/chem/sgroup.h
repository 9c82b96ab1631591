/*
 * Structural groups, MDL's "Sgroups": a set of atoms in brackets, or the atoms among which a
 * multi-centre bond ends.  Which bonds cross a bracket, and which bracket lies in which, follows
 * from the sets.
 */
#ifndef MOTIF_SGROUP_H
#define MOTIF_SGROUP_H

#include "base/graph.h"

#define MAX_SGROUPS 1000
#define MAX_SGROUP_LABEL 60
#define NO_ANCHOR (-1)

/* The numbers are stored.  Of two brackets round the same atoms, the later kind is the outer. */
typedef enum SgroupKind
{
	SGROUP_MULTICENTRE,
	SGROUP_REPEAT,
	SGROUP_MONOMER,
	SGROUP_MER,
	SGROUP_CROSSLINK,
	SGROUP_MODIFIED,
	SGROUP_GRAFT,
	SGROUP_ANY_POLYMER,
	SGROUP_COPOLYMER,
	SGROUP_ALTERNATING,
	SGROUP_RANDOM,
	SGROUP_BLOCK,
	SGROUP_GENERIC,
	SGROUP_COMPONENT,
	SGROUP_MIXTURE,
	SGROUP_FORMULATION,
	SGROUP_KIND_COUNT,
} SgroupKind;

/* How one repeat joins the next.  The numbers are stored. */
typedef enum Linkage
{
	LINKAGE_UNKNOWN,
	LINKAGE_HEAD_TO_TAIL,
	LINKAGE_HEAD_TO_HEAD,
	LINKAGE_COUNT,
} Linkage;

/* Never changed in place, so copies of a draft share them. */
typedef struct Sgroup
{
	SgroupKind kind;
	Linkage linkage;
	int anchor;		   /* the "*" that stands for the atoms of a multi-centre bond, or NO_ANCHOR */
	const char *label; /* printable ASCII; empty for the usual one of its kind */
	int atom_count;
	int *atoms; /* ascending */
} Sgroup;

typedef struct SgroupNames
{
	const char *label; /* the usual one, which is also its name in CXSMILES */
	const char *type;  /* in a molfile */
	const char *subtype;
} SgroupNames;

extern const SgroupNames sgroup_names[SGROUP_KIND_COUNT];
extern const char *const linkage_names[LINKAGE_COUNT]; /* in lower case */

/* What stands at the foot of its closing bracket. */
static inline const char *
sgroup_subscript(const Sgroup *sgroup)
{
	return sgroup->label[0] != '\0' ? sgroup->label : sgroup_names[sgroup->kind].label;
}

extern bool sgroup_has(const Sgroup *sgroup, int atom);

static inline bool
sgroup_is_crossed_by(const Sgroup *sgroup, Edge edge)
{
	return sgroup_has(sgroup, edge.from) != sgroup_has(sgroup, edge.to);
}

/* The bonds that leave it, in the order of its atoms.  Returns their number. */
extern int sgroup_crossing_bonds(const Sgroup *sgroup, const Graph *graph, Arena *arena,
								 int **bonds);

/* Atoms whose new number is negative or no atom's are left out.  NULL keeps the numbers. */
extern Sgroup sgroup_renumbered(const Sgroup *sgroup, const int *numbers, Arena *arena);

/* By all but their atoms; and by everything. */
extern int sgroup_compare_descriptions(const void *a, const void *b);
extern int sgroup_compare(const void *a, const void *b);

/* The smallest bracket round one of a sorted list, or -1. */
extern int sgroup_parent(const Sgroup *sgroups, int count, int child);

#endif
