/*
 * An ordered partition of a draft's atoms into cells that cannot yet be told apart.  Every step
 * depends on the structure alone, never on atom numbers, so a cell's position is a canonical rank.
 */
#ifndef MOTIF_PARTITION_H
#define MOTIF_PARTITION_H

#include "chem/draft.h"

typedef struct Partition
{
	const Draft *draft;
	int *order;	   /* the atoms, by position */
	int *place;	   /* by atom: its position */
	int *cell;	   /* by atom: the position where its cell starts */
	int *cell_end; /* by a cell's start */
	int *made_at;  /* by a cell's start: the level that split it off */
	int level;

	/* The connected component at hand; each has its own run of positions. */
	int start;
	int end;
	int *stereo_atoms;
	int stereo_count;

	/* Sums up the splits and parities since the last partition_single_out(). */
	uint64_t trace;

	int *queue; /* cells that may still split others */
	int queue_length;
	bool *queued;
	uint64_t *weights; /* by atom */
	struct Touch *touches;
	int touch_count;
} Partition;

/* Sorts the atoms by component and by their own properties. */
extern void partition_init(Partition *partition, const Draft *draft);

/* Turns to the component that starts at a position. */
extern void partition_focus(Partition *partition, int start);

/* Splits the component's first cells until neighbours and stereo tell no more atoms apart. */
extern void partition_refine(Partition *partition);

/* Gives an atom a cell of its own, at a new level, and refines. */
extern void partition_single_out(Partition *partition, int atom);

/* Makes every cell a single atom, for when all ways to do so are equivalent. */
extern void partition_split_all(Partition *partition);

/* Undoes the splits above a level. */
extern void partition_restore(Partition *partition, int level);

/* An arrangement of the component at hand, with positions from its start in place of atoms. */
extern Arrangement partition_locate(const Partition *partition, const Arrangement *arrangement,
									const int *positions);

static inline bool
partition_has_in_focus(const Partition *partition, int atom)
{
	return partition->place[atom] >= partition->start && partition->place[atom] < partition->end;
}

/* An atom's own properties, but for isotope and map, in 31 bits; terminal carbons sort first. */
static inline uint64_t
atom_sort_key(const Draft *draft, int i)
{
	const Atom *atom = &draft->atoms[i];

	return (uint64_t) graph_degree(&draft->graph, i) << 24 |
		   (uint64_t) ((atom->element - CARBON) & 127) << 17 | (uint64_t) atom->aromatic << 16 |
		   (uint64_t) (uint8_t) atom->charge << 8 | (uint64_t) (MAX_HYDROGENS - atom->hydrogens);
}

/* The rare properties.  Only its valence says whether an aromatic "*" has a double bond. */
static inline uint64_t
atom_label_key(const Atom *atom)
{
	uint64_t rarest = atom->element == WILDCARD && atom->aromatic ? atom->valence : atom->group;

	return rarest << 48 | (uint64_t) atom->isotope << 32 | (uint32_t) atom->map;
}

static inline bool
partition_is_alone(const Partition *partition, int atom)
{
	return partition->cell_end[partition->cell[atom]] == partition->cell[atom] + 1;
}

#endif
