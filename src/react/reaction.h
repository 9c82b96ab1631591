/*
 * The stored reaction, read in place at any alignment.  docs/formats.md describes the bytes.
 *
 * It is its molecules by role, each a stored molecule without atom maps and then a map number for
 * each of its atoms.  The order of the molecules and the numbers are canonical.
 */
#ifndef MOTIF_REACTION_H
#define MOTIF_REACTION_H

#include "chem/molecule.h"
#include "react/reaction_role.h"

#define REACTION_FORMAT 1
#define MAX_REACTION_ATOMS 20000

/* Offsets. */
#define REACTION_VERSION_AT 0
#define REACTION_MAP_BYTES_AT 1
#define REACTION_ROLE_ENDS_AT 2
#define REACTION_SHARED_MAPS_AT 8
#define REACTION_MAP_COUNT_AT 10
#define REACTION_OFFSETS_AT 12 /* of each molecule, and of the end */

typedef struct Reaction
{
	const uint8_t *bytes;
	int size;
	int count;							 /* of molecules */
	int role_starts[REACTION_ROLES + 1]; /* a role's molecules run up to the next role's */
	int map_count;						 /* map numbers run from 1 to this */
	int shared_maps;					 /* those up to this are in a reactant and in a product */
	int map_bytes;						 /* of a map number: 0, 1 or 2 */
} Reaction;

typedef struct ReactionMolecule
{
	Molecule molecule;
	const uint8_t *maps;
	int map_bytes;
} ReactionMolecule;

static inline Reaction
reaction_view(const uint8_t *bytes, int size)
{
	Reaction reaction = {.bytes = bytes,
						 .size = size,
						 .map_count = load_u16(bytes + REACTION_MAP_COUNT_AT),
						 .shared_maps = load_u16(bytes + REACTION_SHARED_MAPS_AT),
						 .map_bytes = bytes[REACTION_MAP_BYTES_AT]};

	for (size_t role = 0; role < REACTION_ROLES; role++)
		reaction.role_starts[role + 1] = load_u16(bytes + REACTION_ROLE_ENDS_AT + 2 * role);
	reaction.count = reaction.role_starts[REACTION_ROLES];
	return reaction;
}

static inline int
reaction_role_start(const Reaction *reaction, ReactionRole role)
{
	return reaction->role_starts[role];
}

static inline int
reaction_role_end(const Reaction *reaction, ReactionRole role)
{
	return reaction->role_starts[role + 1];
}

static inline int
reaction_role_count(const Reaction *reaction, ReactionRole role)
{
	return reaction_role_end(reaction, role) - reaction_role_start(reaction, role);
}

static inline ReactionRole
reaction_role_of(const Reaction *reaction, int index)
{
	return (ReactionRole) ((index >= reaction->role_starts[ROLE_AGENT]) +
						   (index >= reaction->role_starts[ROLE_PRODUCT]));
}

static inline const uint8_t *
reaction_molecule_bytes(const Reaction *reaction, int index)
{
	return reaction->bytes + load_u32(reaction->bytes + REACTION_OFFSETS_AT + (size_t) 4 * index);
}

static inline ReactionMolecule
reaction_molecule(const Reaction *reaction, int index)
{
	const uint8_t *start = reaction_molecule_bytes(reaction, index);
	const uint8_t *end = reaction_molecule_bytes(reaction, index + 1);
	ReactionMolecule member;

	member.map_bytes = reaction->map_bytes;
	member.maps = end - (size_t) molecule_atom_count(start) * reaction->map_bytes;
	molecule_view(start, (int) (member.maps - start), &member.molecule);
	return member;
}

/* 0 for an atom without a number. */
static inline int
reaction_map(const ReactionMolecule *member, int atom)
{
	if (LIKELY(member->map_bytes == 1))
		return member->maps[atom];
	return member->map_bytes == 0 ? 0 : load_u16(member->maps + (size_t) 2 * atom);
}

/* The number of an atom that goes from a reactant to a product; 0 for any other. */
static inline int
reaction_shared_map(const Reaction *reaction, const ReactionMolecule *member, int atom)
{
	int map = reaction_map(member, atom);

	return map <= reaction->shared_maps ? map : 0;
}

/* The first atom of a molecule, from "start" on, that has a map number; -1 if there is none. */
extern int reaction_find_map(const Reaction *reaction, int index, int map, int start);

/* By atom. */
extern int *reaction_maps(const ReactionMolecule *member, Arena *arena);

/* The molecule with its map numbers in it.  They may put its atoms in another order. */
extern Molecule reaction_mapped_molecule(const ReactionMolecule *member, Arena *arena);

/* An order in which equal reactions, and no others, tie. */
extern int reaction_compare(const Reaction *a, const Reaction *b);

#endif
