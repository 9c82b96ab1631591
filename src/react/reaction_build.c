/*
 * Equal reactions get equal bytes in three steps.  The molecules of each role are sorted by their
 * structures.  Ranks over the whole mapped reaction (reaction_ranks.c) then settle what that leaves
 * open: the order of equal molecules, and which of a molecule's symmetric atoms has which map.
 * Last, the maps are numbered as they appear.
 *
 * Most molecules of a real reaction only stand by.  Their atoms have no maps, or each has a number
 * of its own, so their symmetries change nothing and they need no ranks.
 */
#include "react/reaction_build.h"

#include "base/hash.h"
#include "base/hash_table.h"
#include "base/merge_sort.h"
#include "chem/perceive/molecule_pack.h"
#include "chem/perceive/perceive.h"
#include "chem/smiles/smiles.h"
#include "react/reaction_ranks.h"
#include "react/reaction_reorder.h"

/* Equal molecules of a role are stored in this order. */
typedef enum Involvement
{
	INVOLVED,
	STANDS_BY_NUMBERED,
	STANDS_BY_UNNUMBERED,
} Involvement;

typedef struct AddedMolecule
{
	ReactionRole role;
	Molecule molecule;
	const int *maps;
	int *classes; /* by atom: its MapClass, or -1 */
	Involvement involvement;
	int rank; /* of its first atom, once that is canonical */
} AddedMolecule;

typedef struct MapClasses
{
	MapClass *items;
	int count;
} MapClasses;

bool
report_atom_limit(Problem *problem)
{
	return problem_report(problem, PROBLEM_TOO_LARGE, "The reaction passes the limit of %d atoms.",
						  MAX_REACTION_ATOMS);
}

bool
reaction_add(ReactionBuilder *builder, ReactionRole role, const Molecule *molecule, const int *maps)
{
	if (molecule->atom_count == 0)
		return true;
	if (builder->count == MAX_REACTION_MOLECULES)
		return report_molecule_limit(builder->problem);
	builder->atom_count += molecule->atom_count;
	if (builder->atom_count > MAX_REACTION_ATOMS)
		return report_atom_limit(builder->problem);
	*ARENA_PUSH(builder->arena, builder->molecules, builder->count, builder->capacity) =
		(AddedMolecule){role, *molecule, maps};
	return true;
}

/* Frees what perception took, so that the next molecule works in memory that is in cache. */
static Molecule
keep_only(const Molecule *molecule, Arena *arena, const Arena *mark)
{
	uint8_t bytes[1024];
	Molecule kept;

	if (molecule->size > (int) sizeof(bytes))
		return *molecule;
	memcpy(bytes, molecule->bytes, molecule->size);
	arena_rewind(arena, mark);
	molecule_view(memcpy(arena_alloc(arena, molecule->size), bytes, molecule->size), molecule->size,
				  &kept);
	return kept;
}

bool
reaction_add_draft(ReactionBuilder *builder, ReactionRole role, Draft *draft)
{
	int count = draft->graph.node_count;
	int *maps = ARENA_ARRAY(builder->arena, int, count);
	Arena mark = *builder->arena;
	int *written_maps = ARENA_ARRAY(builder->arena, int, count);
	int *positions = ARENA_ARRAY(builder->arena, int, count);
	OutputOrder output;
	Molecule molecule;

	for (int atom = 0; atom < count; atom++)
	{
		written_maps[atom] = draft->atoms[atom].map;
		positions[atom] = draft->atoms[atom].position;
		draft->atoms[atom].map = 0;
	}
	if (!draft_perceive(draft, &output))
		return false;

	/* Hydrogens may have been folded away, but the other atoms keep their order. */
	for (int atom = 0, written = 0; atom < draft->graph.node_count; atom++, written++)
	{
		while (positions[written] != draft->atoms[atom].position)
			written++;
		maps[output.numbers[atom]] = written_maps[written];
	}
	molecule = molecule_pack(draft, &output);
	molecule = keep_only(&molecule, builder->arena, &mark);
	return reaction_add(builder, role, &molecule, maps);
}

bool
reaction_add_mapped(ReactionBuilder *builder, ReactionRole role, const Molecule *molecule)
{
	AtomAnnotation *annotations;
	Draft draft;

	/* Without its maps it may lose stereo, and then hydrogen atoms, so it is perceived afresh. */
	return smiles_read(molecule_to_smiles(molecule, builder->arena), builder->arena,
					   builder->problem, &draft, &annotations) &&
		   reaction_add_draft(builder, role, &draft);
}

typedef struct ClassFinder
{
	Arena *arena;
	MapClasses classes;
	int *of_small_map; /* nearly every reaction numbers its atoms from 1 */
	int small_maps;
	HashTable table;
	int *maps; /* by class */
} ClassFinder;

static int
class_of_map(ClassFinder *finder, int map)
{
	HashProbe probe;

	if (map < finder->small_maps)
	{
		if (finder->of_small_map[map] < 0)
			finder->of_small_map[map] = finder->classes.count++;
		return finder->of_small_map[map];
	}
	probe = hash_table_probe(&finder->table, hash_mix(map), finder->arena);
	for (int known; (known = hash_table_next(&finder->table, &probe)) >= 0;)
	{
		if (finder->maps[known] == map)
			return known;
	}
	finder->maps[finder->classes.count] = map;
	hash_table_add(&finder->table, probe, finder->classes.count);
	return finder->classes.count++;
}

static MapClasses
find_classes(ReactionBuilder *builder)
{
	Arena *arena = builder->arena;
	int most = builder->atom_count + 1;
	ClassFinder finder = {.arena = arena,
						  .classes.items = ARENA_ZEROS(arena, MapClass, most),
						  .of_small_map = ARENA_UNSET(arena, most),
						  .small_maps = most,
						  .maps = ARENA_ARRAY(arena, int, most)};

	for (int i = 0; i < builder->count; i++)
	{
		AddedMolecule *added = &builder->molecules[i];

		added->classes = ARENA_UNSET(arena, added->molecule.atom_count);
		for (int atom = 0; atom < added->molecule.atom_count; atom++)
		{
			if (added->maps[atom] == 0)
				continue;
			added->classes[atom] = class_of_map(&finder, added->maps[atom]);
			finder.classes.items[added->classes[atom]].counts[added->role]++;
		}
	}
	return finder.classes;
}

static Involvement
involvement_of(const AddedMolecule *added, const MapClasses *classes)
{
	bool is_numbered = added->classes[0] >= 0;

	for (int atom = 0; atom < added->molecule.atom_count; atom++)
	{
		int class = added->classes[atom];

		if ((class >= 0 ? map_class_size(&classes->items[class]) : 0) != is_numbered)
			return INVOLVED;
	}
	return is_numbered ? STANDS_BY_NUMBERED : STANDS_BY_UNNUMBERED;
}

/* Larger molecules come first. */
static int
compare_structures(const AddedMolecule *a, const AddedMolecule *b)
{
	if (a->role != b->role)
		return (int) a->role - (int) b->role;
	if (a->molecule.atom_count != b->molecule.atom_count)
		return b->molecule.atom_count - a->molecule.atom_count;
	return molecule_compare(&a->molecule, &b->molecule);
}

static int
compare_added(uint64_t first, uint64_t second, const void *context)
{
	const AddedMolecule *a = (const AddedMolecule *) context + first;
	const AddedMolecule *b = (const AddedMolecule *) context + second;
	int order = compare_structures(a, b);

	if (order != 0)
		return order;
	return a->involvement != b->involvement ? (int) a->involvement - (int) b->involvement
											: a->rank - b->rank;
}

static void
settle_symmetry(AddedMolecule *added, const RankedMolecule *ranked)
{
	int count = added->molecule.atom_count;
	const int *numbers = symmetry_by_ranks(&ranked->draft, ranked->ranks);

	added->classes = ARENA_ARRAY(ranked->draft.arena, int, count);
	for (int atom = 0; atom < count; atom++)
	{
		added->classes[numbers[atom]] = ranked->classes[atom];
		if (numbers[atom] == 0)
			added->rank = ranked->ranks[atom];
	}
}

static bool
rank_involved(ReactionBuilder *builder, const uint64_t *order, const MapClasses *classes)
{
	RankedMolecule *ranked = ARENA_ARRAY(builder->arena, RankedMolecule, builder->count);
	AddedMolecule **involved = ARENA_ARRAY(builder->arena, AddedMolecule *, builder->count);
	int count = 0;

	for (int i = 0; i < builder->count; i++)
	{
		AddedMolecule *added = &builder->molecules[order[i]];
		Draft draft;

		if (added->involvement != INVOLVED)
			continue;
		draft = molecule_unpack(&added->molecule, builder->arena);
		ranked[count] = (RankedMolecule){
			added->role, draft, molecule_component_count(&added->molecule, &draft),
			count > 0 && compare_structures(involved[count - 1], added) == 0, added->classes};
		involved[count++] = added;
	}
	if (count > 0 && !rank_reaction_atoms(ranked, count, classes->items, classes->count,
										  builder->arena, builder->problem))
		return false;
	for (int i = 0; i < count; i++)
		settle_symmetry(involved[i], &ranked[i]);
	return true;
}

/* By class.  The numbers that both sides share come first, in the order of the products. */
static int *
number_classes(const ReactionBuilder *builder, const uint64_t *order, const MapClasses *classes,
			   int *shared_count)
{
	int *numbers = ARENA_ZEROS(builder->arena, int, classes->count);
	int count = 0;

	for (int any = 0; any <= 1; any++)
	{
		*shared_count = count;
		for (int i = 0; i < builder->count; i++)
		{
			const AddedMolecule *added = &builder->molecules[order[i]];

			if (!any && added->role != ROLE_PRODUCT)
				continue;
			for (int atom = 0; atom < added->molecule.atom_count; atom++)
			{
				int class = added->classes[atom];

				if (class >= 0 && numbers[class] == 0 &&
					(any || classes->items[class].counts[ROLE_REACTANT] > 0))
					numbers[class] = ++count;
			}
		}
	}
	return numbers;
}

static uint8_t *
put_molecule(uint8_t *out, const AddedMolecule *added, const int *numbers, int map_bytes)
{
	memcpy(out, added->molecule.bytes, added->molecule.size);
	out += added->molecule.size;
	for (int atom = 0; map_bytes > 0 && atom < added->molecule.atom_count; atom++, out += map_bytes)
	{
		int number = added->classes[atom] < 0 ? 0 : numbers[added->classes[atom]];

		if (map_bytes == 1)
			*out = (uint8_t) number;
		else
			store_u16(out, number);
	}
	return out;
}

static Reaction
pack(const ReactionBuilder *builder, const uint64_t *order, const MapClasses *classes)
{
	int shared_count;
	const int *numbers = number_classes(builder, order, classes, &shared_count);
	int map_bytes = (classes->count > 0) + (classes->count > UINT8_MAX);
	int first_offset = REACTION_OFFSETS_AT + 4 * (builder->count + 1);
	int size = first_offset + builder->atom_count * map_bytes;
	uint8_t *bytes;
	uint8_t *out;

	for (int i = 0; i < builder->count; i++)
		size += builder->molecules[i].molecule.size;
	bytes = memset(arena_alloc(builder->arena, size), 0, REACTION_OFFSETS_AT);
	bytes[REACTION_VERSION_AT] = REACTION_FORMAT;
	bytes[REACTION_MAP_BYTES_AT] = (uint8_t) map_bytes;
	store_u16(bytes + REACTION_SHARED_MAPS_AT, shared_count);
	store_u16(bytes + REACTION_MAP_COUNT_AT, classes->count);
	out = bytes + first_offset;
	for (int i = 0; i < builder->count; i++)
	{
		const AddedMolecule *added = &builder->molecules[order[i]];

		for (size_t role = added->role; role < REACTION_ROLES; role++)
			store_u16(bytes + REACTION_ROLE_ENDS_AT + 2 * role, i + 1);
		store_u32(bytes + REACTION_OFFSETS_AT + (size_t) 4 * i, (uint32_t) (out - bytes));
		out = put_molecule(out, added, numbers, map_bytes);
	}
	store_u32(bytes + first_offset - 4, size);
	return reaction_view(bytes, size);
}

bool
reaction_finish(ReactionBuilder *builder, Reaction *reaction)
{
	MapClasses classes = find_classes(builder);
	uint64_t *order = ARENA_ARRAY(builder->arena, uint64_t, builder->count);

	for (int i = 0; i < builder->count; i++)
	{
		builder->molecules[i].involvement = involvement_of(&builder->molecules[i], &classes);
		order[i] = i;
	}
	merge_sort(order, builder->count, compare_added, builder->molecules, builder->arena);
	if (!rank_involved(builder, order, &classes))
		return false;
	merge_sort(order, builder->count, compare_added, builder->molecules, builder->arena);
	*reaction = pack(builder, order, &classes);
	return true;
}

static bool
has_shared_map(const Reaction *reaction, const ReactionMolecule *member)
{
	for (int atom = 0; atom < member->molecule.atom_count; atom++)
	{
		if (reaction_shared_map(reaction, member, atom) != 0)
			return true;
	}
	return false;
}

bool
reaction_assign_roles(const Reaction *reaction, Arena *arena, Problem *problem, Reaction *assigned)
{
	ReactionBuilder builder = {arena, problem};

	*assigned = *reaction;
	if (reaction->shared_maps == 0)
		return true;
	for (int i = 0; i < reaction->count; i++)
	{
		ReactionMolecule member = reaction_molecule(reaction, i);
		ReactionRole role = reaction_role_of(reaction, i);

		if (role == ROLE_REACTANT && !has_shared_map(reaction, &member))
			role = ROLE_AGENT;
		if (!reaction_add(&builder, role, &member.molecule, reaction_maps(&member, arena)))
			return false;
	}
	return reaction_finish(&builder, assigned);
}
