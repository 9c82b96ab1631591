#include "react/reaction.h"

#include "chem/perceive/molecule_pack.h"
#include "react/reaction_reorder.h"

int
reaction_find_map(const Reaction *reaction, int index, int map, int start)
{
	int count = molecule_atom_count(reaction_molecule_bytes(reaction, index));
	const uint8_t *maps =
		reaction_molecule_bytes(reaction, index + 1) - (size_t) count * reaction->map_bytes;

	if (LIKELY(reaction->map_bytes == 1))
	{
		const uint8_t *found = memchr(maps + start, map, count - start);

		return found == NULL ? -1 : (int) (found - maps);
	}
	for (int atom = start; reaction->map_bytes == 2 && atom < count; atom++)
	{
		if (load_u16(maps + (size_t) 2 * atom) == map)
			return atom;
	}
	return -1;
}

int *
reaction_maps(const ReactionMolecule *member, Arena *arena)
{
	int *maps = ARENA_ARRAY(arena, int, member->molecule.atom_count);

	for (int atom = 0; atom < member->molecule.atom_count; atom++)
		maps[atom] = reaction_map(member, atom);
	return maps;
}

Molecule
reaction_mapped_molecule(const ReactionMolecule *member, Arena *arena)
{
	OutputOrder output;
	Draft draft;

	if (member->map_bytes == 0)
		return member->molecule;
	draft = molecule_unpack(&member->molecule, arena);
	draft.ring_count = load_u16(member->molecule.bytes + MOLECULE_RING_COUNT_AT);
	for (int atom = 0; atom < draft.graph.node_count; atom++)
		draft.atoms[atom].map = reaction_map(member, atom);
	output = stored_order_of_unpacked(&draft);
	return molecule_pack(&draft, &output);
}

int
reaction_compare(const Reaction *a, const Reaction *b)
{
	int order = memcmp(a->bytes, b->bytes, REACTION_OFFSETS_AT);

	for (int i = 0; order == 0 && i < a->count; i++)
	{
		ReactionMolecule x = reaction_molecule(a, i);
		ReactionMolecule y = reaction_molecule(b, i);

		order = molecule_compare(&x.molecule, &y.molecule);
		if (order == 0)
			order = memcmp(x.maps, y.maps, (size_t) x.molecule.atom_count * x.map_bytes);
	}
	return order;
}
