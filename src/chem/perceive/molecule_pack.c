/* Writing the stored molecule. */
#include "chem/molecule.h"

#include "base/sort.h"
#include "chem/annex.h"
#include "chem/perceive/molecule_pack.h"
#include "chem/perceive/stereo.h"

typedef struct FactRecord
{
	uint8_t bytes[RECORD_BYTES];
} FactRecord;

typedef struct RecordList
{
	FactRecord *records;
	int count;
	int capacity;
} RecordList;

typedef struct MoleculePacker
{
	const Draft *draft;
	const OutputOrder *output;
	uint8_t *columns[COLUMN_COUNT];
	RecordList lists[2];
} MoleculePacker;

static void
add_record(MoleculePacker *packer, int number, Fact fact, int value)
{
	RecordList *list = &packer->lists[fact >= FIRST_DERIVED_FACT];
	FactRecord *record =
		ARENA_PUSH(packer->draft->arena, list->records, list->count, list->capacity);

	store_u16(record->bytes, number);
	record->bytes[2] = fact;
	store_u32(record->bytes + 3, (uint32_t) value);
}

static inline void
pack_fact(MoleculePacker *packer, uint8_t *row, int number, Fact fact, int value)
{
	Field field = fact_fields[fact];
	unsigned code = value + field.bias;

	if (UNLIKELY(field.column == COLUMN_NONE ? value != 0 : field.overflows && code >= field.mask))
	{
		add_record(packer, number, fact, value);
		code = field.mask;
	}
	if (field.column != COLUMN_NONE)
		row[field.column] |= (uint8_t) (code << field.shift);
}

/* Facts go in ascending order, as the records must. */
static void
pack_atom(MoleculePacker *packer, int number)
{
	const Draft *draft = packer->draft;
	int i = packer->output->atoms[number];
	const Atom *atom = &draft->atoms[i];
	uint8_t row[COLUMN_COUNT] = {0};

	pack_fact(packer, row, number, FACT_HYDROGENS, atom->hydrogens);
	pack_fact(packer, row, number, FACT_CHARGE, atom->charge);
	pack_fact(packer, row, number, FACT_ISOTOPE, atom->isotope);
	pack_fact(packer, row, number, FACT_MAP, atom->map);
	pack_fact(packer, row, number, FACT_STEREO_GROUP, atom->group);
	pack_fact(packer, row, number, FACT_DEGREE, graph_degree(&draft->graph, i));
	pack_fact(packer, row, number, FACT_CONNECTIONS, draft_connections(draft, i));
	pack_fact(packer, row, number, FACT_RING_COUNT, atom->ring_count);
	pack_fact(packer, row, number, FACT_VALENCE, atom->valence);
	pack_fact(packer, row, number, FACT_RING_BONDS, atom->ring_bonds);
	pack_fact(packer, row, number, FACT_SMALLEST_RING, atom->smallest_ring);
	pack_fact(packer, row, number, FACT_ELEMENT, atom->element);
	pack_fact(packer, row, number, FACT_AROMATIC, atom->aromatic);
	pack_fact(packer, row, number, FACT_HYBRIDIZATION, atom->hybridization);
	if (atom->parity != PARITY_NONE)
		pack_fact(packer, row, number, FACT_PARITY,
				  centre_parity_under(draft, i, packer->output->numbers));
	for (int column = 0; column < COLUMN_COUNT; column++)
		packer->columns[column][number] = row[column];
}

static void
pack_annex(MoleculePacker *packer)
{
	Annex annex = annex_of_draft(packer->draft, packer->output->numbers);

	for (int i = 0; i < annex.count; i += 2)
		add_record(packer, ANNEX_ATOM, FACT_ANNEX,
				   (int) ((uint32_t) annex.units[i] << 16 | annex.units[i + 1]));
}

static uint8_t
bond_byte(const MoleculePacker *packer, int bond, int from)
{
	const Draft *draft = packer->draft;
	unsigned byte = draft_kind_from(draft, bond, from) | draft->bonds[bond].in_ring * BOND_IN_RING;

	if (draft->bonds[bond].parity != PARITY_NONE)
		byte |= bond_parity_under(draft, bond, packer->output->numbers) << BOND_PARITY_SHIFT;
	return (uint8_t) byte;
}

static uint8_t *
put_atom_number(uint8_t *out, int number, int width)
{
	if (width == 1)
		*out = (uint8_t) number;
	else
		store_u16(out, number);
	return out + width;
}

static uint8_t *
put_bytes(uint8_t *out, const void *bytes, size_t size)
{
	if (size > 0)
		memcpy(out, bytes, size);
	return out + size;
}

static uint8_t *
put_parents(const MoleculePacker *packer, uint8_t *out, int width)
{
	const Graph *graph = &packer->draft->graph;
	const OutputOrder *output = packer->output;
	uint8_t *parents = out + graph->node_count;

	for (int number = 0; number < graph->node_count; number++)
	{
		int atom = output->atoms[number];
		int bond = output->parent_bonds[atom];
		int parent = bond < 0 ? atom : edge_other_end(graph->edges[bond], atom);

		out[number] = bond < 0 ? BOND_NONE : bond_byte(packer, bond, parent);
		parents = put_atom_number(parents, output->numbers[parent], width);
	}
	return parents;
}

static uint8_t *
put_closures(const MoleculePacker *packer, uint8_t *out, int closure_count, int width)
{
	const Graph *graph = &packer->draft->graph;
	const OutputOrder *output = packer->output;
	uint64_t *keys = ARENA_ARRAY(packer->draft->arena, uint64_t, closure_count + 1);
	int count = 0;

	for (int bond = 0; bond < graph->edge_count; bond++)
	{
		Edge edge = graph->edges[bond];
		uint64_t earlier = MIN_OF(output->numbers[edge.from], output->numbers[edge.to]);
		uint64_t later = MAX_OF(output->numbers[edge.from], output->numbers[edge.to]);

		keys[count] = later << 32 | earlier << 16 | (uint64_t) bond;
		count += output->parent_bonds[output->atoms[later]] != bond;
	}
	sort_distinct_keys(keys, count);
	for (int i = 0; i < count; i++)
	{
		int earlier = (uint16_t) (keys[i] >> 16);

		out = put_atom_number(out, earlier, width);
		out = put_atom_number(out, (int) (keys[i] >> 32), width);
		*out++ = bond_byte(packer, (uint16_t) keys[i], output->atoms[earlier]);
	}
	return out;
}

static void
put_header(const MoleculePacker *packer, uint8_t *bytes, int closure_count)
{
	const Draft *draft = packer->draft;
	Skeleton skeleton = skeleton_of_draft(draft);
	Summary summary = summarize(&skeleton);
	bool has_hydrogen = memchr(packer->columns[COLUMN_TYPE], HYDROGEN, draft->graph.node_count);

	bytes[MOLECULE_VERSION_AT] = MOLECULE_FORMAT;
	bytes[MOLECULE_FLAGS_AT] = has_hydrogen ? MOLECULE_HAS_HYDROGEN_ATOMS : 0;
	store_u16(bytes + MOLECULE_RING_COUNT_AT, draft->ring_count + draft->unlisted_rings);
	for (size_t i = 0; i < SUMMARY_WORDS; i++)
		store_word(bytes + MOLECULE_SUMMARY_AT + 8 * i, summary.words[i]);
	store_u16(bytes + MOLECULE_STRUCTURE_AT, draft->graph.node_count);
	store_u16(bytes + MOLECULE_STRUCTURE_AT + 2, closure_count);
	store_u32(bytes + MOLECULE_STRUCTURE_AT + 4, packer->lists[0].count);
}

Molecule
molecule_pack(const Draft *draft, const OutputOrder *output)
{
	int atom_count = draft->graph.node_count;
	int closure_count = draft->graph.edge_count - atom_count + draft->blocks.component_count;
	int width = atom_number_bytes(atom_count);
	MoleculePacker packer = {draft, output};
	uint8_t *columns = ARENA_ARRAY(draft->arena, uint8_t, COLUMN_COUNT * atom_count);
	Molecule molecule;
	uint8_t *bytes;
	uint8_t *out;
	int size;

	for (size_t column = 0; column < COLUMN_COUNT; column++)
		packer.columns[column] = columns + column * atom_count;
	for (int number = 0; number < atom_count; number++)
		pack_atom(&packer, number);
	if (draft_has_annex(draft))
		pack_annex(&packer);

	size = MOLECULE_COLUMNS_AT + atom_count * (COLUMN_COUNT + 1 + width) +
		   closure_count * (2 * width + 1) +
		   (packer.lists[0].count + packer.lists[1].count) * RECORD_BYTES;
	bytes = ARENA_ARRAY(draft->arena, uint8_t, size);
	put_header(&packer, bytes, closure_count);
	out = put_bytes(bytes + MOLECULE_COLUMNS_AT, columns, (size_t) COLUMN_SHAPE * atom_count);
	out = put_parents(&packer, out, width);
	out = put_closures(&packer, out, closure_count, width);
	out = put_bytes(out, packer.lists[0].records, sizeof(FactRecord) * packer.lists[0].count);
	out = put_bytes(out, packer.columns[COLUMN_SHAPE],
					(size_t) (COLUMN_COUNT - COLUMN_SHAPE) * atom_count);
	put_bytes(out, packer.lists[1].records, sizeof(FactRecord) * packer.lists[1].count);
	molecule_view(bytes, size, &molecule);
	return molecule;
}
