/*
 * A molecule in RDKit's own terms, which its pickles and its JSON both spell out.  Readers fill a
 * Model and writers print one, so the chemistry of the two forms is translated in one place.
 *
 * The numbers of these enums are RDKit's.  A reader checks that indexes are in range, and no more.
 */
#ifndef MOTIF_PICKLE_MODEL_H
#define MOTIF_PICKLE_MODEL_H

#include "base/lines.h"
#include "chem/molecule.h"

#define MAX_MODEL_PARTS 1000000 /* atoms, bonds and query terms, with those of recursions */
#define MAX_MODEL_DEPTH 500		/* of a query */

typedef enum ChiralTag
{
	CHIRAL_NONE,
	CHIRAL_CLOCKWISE, /* the neighbours in the order of their bonds, and then a hydrogen */
	CHIRAL_ANTICLOCKWISE,
	CHIRAL_OTHER,
	CHIRAL_TETRAHEDRAL,
	CHIRAL_ALLENE,
	CHIRAL_SQUARE,
	CHIRAL_BIPYRAMID,
	CHIRAL_OCTAHEDRON,
} ChiralTag;

typedef enum BondOrder
{
	ORDER_UNSPECIFIED,
	ORDER_SINGLE,
	ORDER_DOUBLE,
	ORDER_TRIPLE,
	ORDER_QUADRUPLE,
	ORDER_AROMATIC = 12,
	ORDER_HYDROGEN = 14,
	ORDER_DATIVE = 17,
	ORDER_ZERO = 21,
} BondOrder;

typedef enum BondStereoTag
{
	STEREO_TAG_NONE,
	STEREO_TAG_ANY,
	STEREO_TAG_Z,
	STEREO_TAG_E,
	STEREO_TAG_CIS,
	STEREO_TAG_TRANS,
	STEREO_TAG_AXIS_CLOCKWISE,
	STEREO_TAG_AXIS_ANTICLOCKWISE,
} BondStereoTag;

enum
{
	DIRECTION_DOWN = 3, /* "\" */
	DIRECTION_UP,		/* "/" */
};

typedef enum GroupTag
{
	GROUP_TAG_ABSOLUTE,
	GROUP_TAG_OR,
	GROUP_TAG_AND,
} GroupTag;

/* In a comparison the term's value stands on the left. */
typedef enum TermTag
{
	TERM_TAG_AND = 30,
	TERM_TAG_OR,
	TERM_TAG_XOR,
	TERM_TAG_EQUALS,
	TERM_TAG_GREATER,
	TERM_TAG_GREATER_EQUAL,
	TERM_TAG_LESS,
	TERM_TAG_LESS_EQUAL,
	TERM_TAG_RANGE,
	TERM_TAG_SET,
	TERM_TAG_ANYTHING,
	TERM_TAG_RING_COUNT,
	TERM_TAG_RECURSION,
} TermTag;

static const struct
{
	const char *name;
	const char *primitive; /* of SMARTS */
	Fact fact;
} counted_terms[] = {
	{"AtomHCount", "H", FACT_TOTAL_HYDROGENS},
	{"AtomImplicitHCount", "h", FACT_HYDROGENS},
	{"AtomExplicitDegree", "D", FACT_DEGREE},
	{"AtomNonHydrogenDegree", "d", FACT_HEAVY_DEGREE},
	{"AtomTotalDegree", "X", FACT_CONNECTIONS},
	{"AtomTotalValence", "v", FACT_VALENCE},
	{"AtomInNRings", "R", FACT_RING_COUNT},
	{"AtomMinRingSize", "r", FACT_SMALLEST_RING},
	{"AtomRingBondCount", "x", FACT_RING_BONDS},
	{"AtomNumHeteroatomNeighbors", "z", FACT_HETERO_NEIGHBOURS},
	{"AtomNumAliphaticHeteroatomNeighbors", "Z", FACT_ALIPHATIC_HETERO_NEIGHBOURS},
};

/* RDKit numbers hybridizations as motif does, but has one more, before SP3D. */
#define SQUARE_HYBRIDIZATION HYBRID_SP3D

static inline int
rdkit_hybridization(int hybridization)
{
	return hybridization + (hybridization >= SQUARE_HYBRIDIZATION);
}

static inline int
order_of_kind(BondKind kind)
{
	static const int orders[BOND_KIND_COUNT] = {ORDER_ZERO,	  ORDER_SINGLE,	   ORDER_DOUBLE,
												ORDER_TRIPLE, ORDER_QUADRUPLE, ORDER_AROMATIC,
												ORDER_DATIVE, ORDER_DATIVE};

	return orders[kind];
}

static inline bool
term_tag_compares(int tag)
{
	return tag > TERM_TAG_XOR && tag < TERM_TAG_RECURSION && tag != TERM_TAG_ANYTHING;
}

#define AROMATIC_ATOM_TYPE 1000 /* added to the element in an "AtomType" */
#define RANGE_OPEN_ABOVE 1
#define RANGE_OPEN_BELOW 2

typedef struct IndexList
{
	int *items;
	int count;
} IndexList;

/* A node of the query of an atom or a bond. */
typedef struct ModelTerm
{
	Span name; /* such as "AtomHCount" */
	int tag;
	bool negated;
	int value; /* or the lower end of a range */
	int upper;
	int open_ends;
	int tolerance;
	struct Model *recursion;
	struct ModelTerm *children;
	int child_count;
} ModelTerm;

typedef struct ModelAtom
{
	int element;
	int charge;
	int isotope;
	int map;
	int radicals;
	int explicit_hydrogens;
	int implicit_hydrogens;
	int explicit_valence;
	int hybridization;
	int chirality;
	int permutation; /* from 1, where the chirality is not tetrahedral */
	bool aromatic;
	bool implies_no_hydrogens;
	Span label;
	ModelTerm *query;
} ModelAtom;

typedef struct ModelBond
{
	Edge ends;
	int order;
	int direction;
	int stereo;
	IndexList stereo_atoms; /* a neighbour of each end */
	bool aromatic;
	bool conjugated;
	Span end_points; /* of a multi-centre bond, as in a molfile: "(2 4 5)" */
	Span attachment; /* "ALL" or "ANY" */
	ModelTerm *query;
} ModelBond;

typedef struct ModelStereoGroup
{
	int tag;
	IndexList atoms;
	IndexList bonds;
} ModelStereoGroup;

/* The properties of a substance group that have a bearing on the structure. */
typedef enum SgroupField
{
	FIELD_TYPE,
	FIELD_SUBTYPE,
	FIELD_LABEL,
	FIELD_LINKAGE,
	SGROUP_FIELD_COUNT,
} SgroupField;

static const char *const sgroup_field_names[SGROUP_FIELD_COUNT] = {"TYPE", "SUBTYPE", "LABEL",
																   "CONNECT"};

typedef struct ModelSgroup
{
	Span fields[SGROUP_FIELD_COUNT];
	int component_number;
	IndexList atoms;
	IndexList bonds;
} ModelSgroup;

typedef struct Model
{
	ModelAtom *atoms;
	int atom_count;
	ModelBond *bonds;
	int bond_count;
	ModelStereoGroup *stereo_groups;
	int stereo_group_count;
	ModelSgroup *sgroups;
	int sgroup_count;
	const Ring *rings; /* only for writers */
	int ring_count;
} Model;

/* With aromatic bonds as such, or in a Kekulé form.  The atoms are in stored order. */
extern Model model_from_molecule(const Molecule *molecule, bool kekulized, Arena *arena);

/* The atoms and bonds as they are given, with their stereo and groups. */
extern bool draft_from_model(const Model *model, Arena *arena, Problem *problem, Draft *draft);

/* The structure alone, whatever queries its atoms and bonds have. */
extern bool molecule_from_model(const Model *model, Arena *arena, Problem *problem,
								Molecule *molecule);

extern bool model_has_queries(const Model *model);

/* What it means as a query, with hydrogen atoms unmerged.  NULL, with a report, if none says it. */
extern char *smarts_from_model(const Model *model, Arena *arena, Problem *problem);

/* Reports a feature by the name that the input gives it.  "place" is such as "atom". */
extern bool refuse_named(Problem *problem, const char *what, Span name, const char *place,
						 int index);

#endif
