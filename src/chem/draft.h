/*
 * A molecule that is being worked on.  Readers fill one, perception completes it, and
 * molecule_pack() freezes it; writers get one back from molecule_unpack().
 */
#ifndef MOTIF_DRAFT_H
#define MOTIF_DRAFT_H

#include "base/graph.h"
#include "base/problem.h"
#include "chem/arrangement.h"
#include "chem/element.h"
#include "chem/sgroup.h"
#include "chem/terms.h"

typedef struct Atom
{
	uint8_t element;
	bool aromatic;
	bool hydrogens_fixed; /* the input gave the count, so none are implied */
	uint8_t parity;
	int16_t charge;
	int16_t hydrogens;		 /* those that are not atoms of the graph */
	int16_t drawn_hydrogens; /* how many of them the input wrote as atoms */
	uint16_t isotope;
	uint16_t group; /* see stereo_group() */
	int32_t map;
	int32_t position; /* in the input, from 1 */

	/* Perceived. */
	int16_t valence;
	bool needs_double_bond; /* among its aromatic bonds, in a Kekulé form */
	uint8_t radicals;
	uint8_t hybridization;
	uint8_t ring_bonds;
	uint16_t ring_count;
	uint16_t smallest_ring;
} Atom;

typedef struct Bond
{
	uint8_t kind; /* from the edge's "from" to its "to" */
	uint8_t parity;
	bool in_ring;
	bool kind_was_open; /* written aromatic, where a Kekulé form may put a double bond */
	uint16_t smallest_ring;
	uint16_t closure; /* its ring number in a SMILES, plus 1; 0 for other bonds */
} Bond;

typedef struct Ring
{
	int size;
	int *atoms; /* in ring order */
	int *bonds;
} Ring;

typedef struct Draft
{
	Arena *arena;
	Problem *problem;
	Graph graph;
	Atom *atoms; /* by node */
	Bond *bonds; /* by edge */
	bool positions_are_lines;
	bool positions_are_atoms; /* numbered, as in an InChI */
	bool has_stereo_groups;
	Arrangement *arrangements;
	int arrangement_count;
	int arrangement_capacity;
	Sgroup *sgroups;
	int sgroup_count;
	int sgroup_capacity;

	/* Perceived. */
	Blocks blocks;
	Ring *rings;
	int ring_count;
	int unlisted_rings; /* one for each macrocycle that has too many variants to list */
	bool has_stereo_bonds;
	bool has_doubtful_arrangements; /* whose ligands only rings might tell apart */
} Draft;

static inline void
draft_add_arrangement(Draft *draft, Arrangement arrangement)
{
	*ARENA_PUSH(draft->arena, draft->arrangements, draft->arrangement_count,
				draft->arrangement_capacity) = arrangement;
}

static inline void
draft_add_sgroup(Draft *draft, Sgroup sgroup)
{
	*ARENA_PUSH(draft->arena, draft->sgroups, draft->sgroup_count, draft->sgroup_capacity) = sgroup;
}

/* With atoms and bonds of its own, so that it can be perceived for a trial. */
static inline Draft
draft_copy(const Draft *draft)
{
	Draft copy = *draft;

	copy.atoms = ARENA_ARRAY(draft->arena, Atom, draft->graph.node_count);
	copy.bonds = ARENA_ARRAY(draft->arena, Bond, draft->graph.edge_count);
	memcpy(copy.atoms, draft->atoms, sizeof(Atom) * draft->graph.node_count);
	memcpy(copy.bonds, draft->bonds, sizeof(Bond) * draft->graph.edge_count);
	copy.arrangement_count = copy.arrangement_capacity = 0;
	for (int i = 0; i < draft->arrangement_count; i++)
		draft_add_arrangement(&copy, draft->arrangements[i]);
	copy.sgroup_capacity = copy.sgroup_count;
	return copy;
}

/* Whether it has arrangements or structural groups, which few molecules do. */
static inline bool
draft_has_annex(const Draft *draft)
{
	return UNLIKELY((draft->arrangement_count | draft->sgroup_count) != 0);
}

/* What an atom's position counts, for reports. */
static inline const char *
draft_unit(const Draft *draft)
{
	if (draft->positions_are_atoms)
		return "atom";
	return draft->positions_are_lines ? "line" : "character";
}

/* The kind of a bond as seen from one of its atoms. */
static inline BondKind
draft_kind_from(const Draft *draft, int bond, int atom)
{
	BondKind kind = (BondKind) draft->bonds[bond].kind;

	if (UNLIKELY(kind >= BOND_DONATES) && draft->graph.edges[bond].from != atom)
		return bond_kind_reversed(kind);
	return kind;
}

/* Neighbours and hydrogens: the SMARTS "X". */
static inline int
draft_connections(const Draft *draft, int atom)
{
	return graph_degree(&draft->graph, atom) + draft->atoms[atom].hydrogens;
}

/* Counted hydrogens and hydrogen atoms: the SMARTS "H". */
static inline int
draft_all_hydrogens(const Draft *draft, int atom)
{
	int count = draft->atoms[atom].hydrogens;

	for_each_link (link, &draft->graph, atom)
		count += draft->atoms[link->node].element == HYDROGEN;
	return count;
}

/* How many of an atom's bonds are of one kind, as seen from it. */
static inline int
draft_count_bonds(const Draft *draft, int atom, BondKind kind)
{
	int count = 0;

	for_each_link (link, &draft->graph, atom)
		count += draft_kind_from(draft, link->edge, atom) == kind;
	return count;
}

/* Dative bonds at their donor, and zero-order bonds, add nothing to a valence. */
static inline bool
bond_kind_is_idle(BondKind kind)
{
	return (1 << kind & (1 << BOND_DONATES | 1 << BOND_ZERO)) != 0;
}

static inline int
draft_count_idle_bonds(const Draft *draft, int atom)
{
	int count = 0;

	for_each_link (link, &draft->graph, atom)
		count += bond_kind_is_idle(draft_kind_from(draft, link->edge, atom));
	return count;
}

/* A zero-order bond at a hydrogen atom. */
static inline bool
draft_is_hydrogen_bond(const Draft *draft, int bond)
{
	Edge edge = draft->graph.edges[bond];

	return draft->bonds[bond].kind == BOND_ZERO && (draft->atoms[edge.from].element == HYDROGEN ||
													draft->atoms[edge.to].element == HYDROGEN);
}

/* The middle of an allene, or of a longer run of double bonds. */
static inline bool
draft_is_cumulated(const Draft *draft, int atom)
{
	return graph_degree(&draft->graph, atom) == 2 &&
		   draft_count_bonds(draft, atom, BOND_DOUBLE) == 2;
}

#endif
