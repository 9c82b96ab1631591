/* Reading the stored molecule. */
#include "chem/molecule.h"

#include "chem/annex.h"

const uint8_t *
records_seek(const Records *records, int atom, Fact fact)
{
	int wanted = atom << 8 | (int) fact;
	size_t low = 0;
	size_t high = records->count;

	while (low < high)
	{
		size_t middle = (low + high) / 2;
		const uint8_t *record = records->bytes + middle * RECORD_BYTES;

		if ((load_u16(record) << 8 | record[2]) < wanted)
			low = middle + 1;
		else
			high = middle;
	}
	return records->bytes + low * RECORD_BYTES;
}

int
molecule_recorded_fact(const Molecule *molecule, int atom, Fact fact)
{
	const Records *records = molecule_records(molecule, fact);
	const uint8_t *record = records_seek(records, atom, fact);

	if (record == records->bytes + (size_t) records->count * RECORD_BYTES ||
		load_u16(record) != atom || record[2] != fact)
		return 0;
	return (int32_t) load_u32(record + 3);
}

static int
load_atom_number(const uint8_t *bytes, size_t width)
{
	return width == 1 ? bytes[0] : load_u16(bytes);
}

Graph
molecule_graph(const Molecule *molecule, Arena *arena, uint8_t **bond_bytes)
{
	int most = molecule->atom_count + molecule->closure_count;
	size_t width = molecule->number_bytes;
	Graph graph = {.node_count = molecule->atom_count, .edges = ARENA_ARRAY(arena, Edge, most)};
	uint8_t *bytes = ARENA_ARRAY(arena, uint8_t, most);

	for (int atom = 0; atom < molecule->atom_count; atom++)
	{
		int parent = load_atom_number(molecule->parents + atom * width, width);

		graph.edges[graph.edge_count] = (Edge){parent, atom};
		bytes[graph.edge_count] = molecule->parent_bonds[atom];
		graph.edge_count += parent != atom;
	}
	for (int i = 0; i < molecule->closure_count; i++)
	{
		const uint8_t *closure = molecule->closures + i * (2 * width + 1);

		graph.edges[graph.edge_count] =
			(Edge){load_atom_number(closure, width), load_atom_number(closure + width, width)};
		bytes[graph.edge_count++] = closure[2 * width];
	}
	graph_link(&graph, arena);
	*bond_bytes = bytes;
	return graph;
}

static Atom
unpack_atom(const Molecule *molecule, int i)
{
	return (Atom){.element = (uint8_t) molecule_fact(molecule, i, FACT_ELEMENT),
				  .aromatic = molecule_fact(molecule, i, FACT_AROMATIC),
				  .hydrogens_fixed = true,
				  .parity = (uint8_t) molecule_fact(molecule, i, FACT_PARITY),
				  .charge = (int16_t) molecule_fact(molecule, i, FACT_CHARGE),
				  .hydrogens = (int16_t) molecule_fact(molecule, i, FACT_HYDROGENS),
				  .isotope = (uint16_t) molecule_fact(molecule, i, FACT_ISOTOPE),
				  .group = (uint16_t) molecule_fact(molecule, i, FACT_STEREO_GROUP),
				  .map = molecule_fact(molecule, i, FACT_MAP),
				  .valence = (int16_t) molecule_fact(molecule, i, FACT_VALENCE),
				  .hybridization = (uint8_t) molecule_fact(molecule, i, FACT_HYBRIDIZATION),
				  .ring_bonds = (uint8_t) molecule_fact(molecule, i, FACT_RING_BONDS),
				  .ring_count = (uint16_t) molecule_fact(molecule, i, FACT_RING_COUNT),
				  .smallest_ring = (uint16_t) molecule_fact(molecule, i, FACT_SMALLEST_RING)};
}

void
molecule_unpack_annex(const Molecule *molecule, Draft *draft)
{
	const uint8_t *first = records_seek(&molecule->records[0], ANNEX_ATOM, FACT_ANNEX);
	size_t count = (molecule->columns[COLUMN_SHAPE] - first) / RECORD_BYTES * 2;
	uint16_t *units = ARENA_ARRAY(draft->arena, uint16_t, count);

	for (size_t i = 0; i < count; i++)
		units[i] = (uint16_t) load_u16(first + i / 2 * RECORD_BYTES + 3 + i % 2 * 2);
	annex_unpack(units, draft);
}

Draft
molecule_unpack(const Molecule *molecule, Arena *arena)
{
	uint8_t *bytes;
	Draft draft = {.arena = arena, .graph = molecule_graph(molecule, arena, &bytes)};

	draft.atoms = ARENA_ARRAY(arena, Atom, draft.graph.node_count);
	draft.bonds = ARENA_ARRAY(arena, Bond, draft.graph.edge_count);
	for (int i = 0; i < draft.graph.node_count; i++)
	{
		draft.atoms[i] = unpack_atom(molecule, i);
		draft.has_stereo_groups |= draft.atoms[i].group != 0;
	}
	for (int i = 0; i < draft.graph.edge_count; i++)
	{
		draft.bonds[i] = (Bond){.kind = bytes[i] & BOND_KIND_MASK,
								.parity = bytes[i] >> BOND_PARITY_SHIFT & 3,
								.in_ring = (bytes[i] & BOND_IN_RING) != 0};
		draft.has_stereo_bonds |= draft.bonds[i].parity != PARITY_NONE;
	}
	if (molecule_has_annex(molecule))
		molecule_unpack_annex(molecule, &draft);
	return draft;
}

int
molecule_compare(const Molecule *a, const Molecule *b)
{
	int a_size;
	int b_size;
	const uint8_t *a_bytes = molecule_structure(a, &a_size);
	const uint8_t *b_bytes = molecule_structure(b, &b_size);

	/* The spans start with their counts, so those of different sizes differ early. */
	return memcmp(a_bytes, b_bytes, MIN_OF(a_size, b_size));
}
