/* Writes a pickle in format 13.0.1, that of RDKit 2022.09; pickle_format.h has the layout. */
#include "base/text_buffer.h"
#include "chem/pickle/pickle_format.h"

#define HAS_CONFORMERS_APART 0x80
#define FLAGS_OF_PARSED_REACTION 3 /* products take after reactants; it is not initialized */

typedef struct Pickler
{
	TextBuffer bytes;
	bool is_small;
} Pickler;

static void write_model(Pickler *out, const Model *model, const PickleNotes *notes);

static void
put_byte(Pickler *out, int value)
{
	text_add_char(&out->bytes, (char) value);
}

static void
put_int(Pickler *out, uint32_t value)
{
	for (int shift = 0; shift < 32; shift += 8)
		put_byte(out, (int) (value >> shift & UINT8_MAX));
}

static void
put_small(Pickler *out, int value)
{
	if (out->is_small)
		put_byte(out, value);
	else
		put_int(out, value);
}

static void
put_list(Pickler *out, const int *items, int count)
{
	put_small(out, count);
	for (int i = 0; i < count; i++)
		put_small(out, items[i]);
}

/* The list of a small molecule has no room for more than 255 bonds, rings or groups. */
static bool
can_count(const Pickler *out, int count)
{
	return !out->is_small || count <= MOST_IN_SMALL_PICKLE;
}

static void
put_string(Pickler *out, Span text)
{
	put_int(out, (uint32_t) text.length);
	for (ptrdiff_t i = 0; i < text.length; i++)
		put_byte(out, text.chars[i]);
}

static void
put_property(Pickler *out, const char *key, Span text)
{
	put_string(out, span_of(key));
	put_byte(out, PICKLED_STRING);
	put_string(out, text);
}

/* Returns where its contents start. */
static int
open_block(Pickler *out, PickleTag tag)
{
	put_byte(out, tag);
	put_int(out, 0);
	return out->bytes.length;
}

static void
close_block(Pickler *out, int start)
{
	int end = out->bytes.length;

	out->bytes.length = start - 4;
	put_int(out, end - start);
	out->bytes.length = end;
	put_byte(out, TAG_END_PROPERTIES);
}

static void
write_term(Pickler *out, const ModelTerm *term)
{
	bool is_small = out->is_small;

	host_check_stack();
	put_string(out, term->name);
	if (term->negated)
		put_byte(out, TAG_NEGATED);
	put_byte(out, term->tag);
	if (term->tag == TERM_TAG_RECURSION)
	{
		put_byte(out, TAG_VALUE);
		write_model(out, term->recursion, &(PickleNotes){0});
		out->is_small = is_small;
	}
	else if (term_tag_compares(term->tag))
	{
		put_byte(out, TAG_VALUE);
		put_int(out, term->value);
		if (term->tag == TERM_TAG_RANGE)
			put_int(out, term->upper);
		put_int(out, term->tolerance);
		if (term->tag == TERM_TAG_RANGE)
			put_byte(out, term->open_ends);
	}
	put_byte(out, TAG_CHILDREN);
	put_byte(out, term->child_count);
	for (int i = 0; i < term->child_count; i++)
		write_term(out, &term->children[i]);
}

static void
write_query(Pickler *out, const ModelTerm *query)
{
	if (query == NULL)
		return;
	host_check_cancel();
	put_byte(out, TAG_QUERY);
	write_term(out, query);
	put_byte(out, TAG_END_QUERY);
}

static void
write_atom_fields(Pickler *out, const ModelAtom *atom)
{
	const int values[] = {atom->charge,			  atom->chirality,
						  atom->hybridization,	  atom->explicit_hydrogens,
						  atom->explicit_valence, atom->implicit_hydrogens,
						  atom->radicals};
	int given = atom->isotope != 0 ? GIVES_ISOTOPE : 0;

	for (int i = 0; i < COUNT_OF(values); i++)
	{
		int field = GIVES_CHARGE << i;

		given |= values[i] != (field == GIVES_HYBRIDIZATION ? USUAL_HYBRIDIZATION : 0) ? field : 0;
	}
	put_int(out, given);
	for (int i = 0; i < COUNT_OF(values); i++)
	{
		if (given & GIVES_CHARGE << i)
			put_byte(out, values[i]);
	}
	if (atom->isotope != 0)
		put_int(out, atom->isotope);
}

static void
write_atom(Pickler *out, const ModelAtom *atom)
{
	put_byte(out, atom->element);
	put_byte(out, (atom->aromatic ? ATOM_IS_AROMATIC : 0) | (atom->map != 0 ? ATOM_HAS_MAP : 0) |
					  (atom->query != NULL ? ATOM_HAS_QUERY : 0) |
					  (atom->implies_no_hydrogens ? ATOM_IMPLIES_NO_HYDROGENS : 0));
	write_atom_fields(out, atom);
	write_query(out, atom->query);
	if (atom->map == 0)
		return;
	put_byte(out, TAG_MAP);
	put_byte(out, atom->map > INT8_MAX ? LONG_MAP : atom->map);
	if (atom->map > INT8_MAX)
		put_int(out, atom->map);
}

static void
write_bond(Pickler *out, const ModelBond *bond)
{
	put_small(out, bond->ends.from);
	put_small(out, bond->ends.to);
	put_byte(out, (bond->aromatic ? BOND_IS_AROMATIC : 0) |
					  (bond->query != NULL ? BOND_HAS_QUERY : 0) |
					  (bond->conjugated ? BOND_IS_CONJUGATED : 0) |
					  (bond->order != ORDER_SINGLE ? BOND_HAS_ORDER : 0) |
					  (bond->direction != 0 ? BOND_HAS_DIRECTION : 0) |
					  (bond->stereo != STEREO_TAG_NONE ? BOND_HAS_STEREO : 0));
	if (bond->order != ORDER_SINGLE)
		put_byte(out, bond->order);
	if (bond->direction != 0)
		put_byte(out, bond->direction);
	if (bond->stereo != STEREO_TAG_NONE)
	{
		put_byte(out, bond->stereo);
		put_byte(out, bond->stereo_atoms.count);
		for (int i = 0; i < bond->stereo_atoms.count; i++)
			put_small(out, bond->stereo_atoms.items[i]);
	}
	write_query(out, bond->query);
}

/* RDKit finds the rings itself when a pickle has none. */
static void
write_rings(Pickler *out, const Model *model)
{
	if (model_has_queries(model) || !can_count(out, model->ring_count))
		return;
	put_byte(out, TAG_RINGS);
	put_small(out, model->ring_count);
	for (int i = 0; i < model->ring_count; i++)
		put_list(out, model->rings[i].atoms, model->rings[i].size);
}

static void
write_sgroup(Pickler *out, const Model *model, const ModelSgroup *group)
{
	int count = 0;

	for (int field = 0; field < SGROUP_FIELD_COUNT; field++)
		count += group->fields[field].length > 0;
	put_int(out, count);
	for (int field = 0; field < SGROUP_FIELD_COUNT; field++)
	{
		if (group->fields[field].length > 0)
			put_property(out, sgroup_field_names[field], group->fields[field]);
	}
	put_list(out, group->atoms.items, group->atoms.count);
	put_small(out, 0); /* parent atoms */
	put_list(out, group->bonds.items, can_count(out, model->bond_count) ? group->bonds.count : 0);
	put_small(out, 0); /* brackets */
	put_small(out, 0); /* bond vectors */
	put_small(out, 0); /* attachment points */
}

static void
write_groups(Pickler *out, const Model *model)
{
	if (model->sgroup_count > 0)
	{
		put_byte(out, TAG_SGROUPS);
		put_int(out, model->sgroup_count);
	}
	for (int i = 0; i < model->sgroup_count; i++)
		write_sgroup(out, model, &model->sgroups[i]);
	if (model->stereo_group_count > 0)
	{
		put_byte(out, TAG_STEREO_GROUPS);
		put_small(out, model->stereo_group_count);
	}
	for (int i = 0; i < model->stereo_group_count; i++)
	{
		put_small(out, model->stereo_groups[i].tag);
		put_list(out, model->stereo_groups[i].atoms.items, model->stereo_groups[i].atoms.count);
	}
}

static int
count_notes(const PickleNotes *notes)
{
	int count = 0;

	for (int kind = 0; kind < NOTE_KIND_COUNT; kind++)
		count += notes->texts[kind] != NULL;
	return count;
}

static void
put_notes(Pickler *out, const PickleNotes *notes)
{
	put_int(out, count_notes(notes));
	for (int kind = 0; kind < NOTE_KIND_COUNT; kind++)
	{
		if (notes->texts[kind] != NULL)
			put_property(out, note_keys[kind], span_of(notes->texts[kind]));
	}
}

static void
write_notes(Pickler *out, const PickleNotes *notes)
{
	int block;

	if (count_notes(notes) == 0)
		return;
	block = open_block(out, TAG_PROPERTIES);
	put_notes(out, notes);
	close_block(out, block);
}

static void
write_permutations(Pickler *out, const Model *model)
{
	bool is_needed = false;
	int block;

	for (int i = 0; i < model->atom_count; i++)
		is_needed |= model->atoms[i].permutation != 0;
	if (!is_needed)
		return;
	block = open_block(out, TAG_ATOM_PROPERTIES);
	for (int i = 0; i < model->atom_count; i++)
	{
		put_int(out, model->atoms[i].permutation != 0);
		if (model->atoms[i].permutation == 0)
			continue;
		put_string(out, span_of(PERMUTATION_KEY));
		put_byte(out, PICKLED_UNSIGNED);
		put_int(out, model->atoms[i].permutation);
	}
	close_block(out, block);
}

static void
write_end_points(Pickler *out, const Model *model)
{
	bool is_needed = false;
	int block;

	for (int i = 0; i < model->bond_count; i++)
		is_needed |= model->bonds[i].end_points.length > 0;
	if (!is_needed)
		return;
	block = open_block(out, TAG_BOND_PROPERTIES);
	for (const ModelBond *bond = model->bonds; bond < model->bonds + model->bond_count; bond++)
	{
		put_int(out, bond->end_points.length > 0 ? 2 : 0);
		if (bond->end_points.length == 0)
			continue;
		put_property(out, END_POINTS_KEY, bond->end_points);
		put_property(out, "_MolFileBondAttach", bond->attachment);
	}
	close_block(out, block);
}

static void
write_model(Pickler *out, const Model *model, const PickleNotes *notes)
{
	const uint32_t header[] = {PICKLE_MARK, 0, 13, 0, 1, model->atom_count, model->bond_count};

	out->is_small = model->atom_count <= MOST_IN_SMALL_PICKLE;
	for (int i = 0; i < COUNT_OF(header); i++)
		put_int(out, header[i]);
	put_byte(out, HAS_CONFORMERS_APART);
	put_byte(out, TAG_ATOMS);
	for (int i = 0; i < model->atom_count; i++)
		write_atom(out, &model->atoms[i]);
	put_byte(out, TAG_BONDS);
	for (int i = 0; i < model->bond_count; i++)
		write_bond(out, &model->bonds[i]);
	write_rings(out, model);
	write_groups(out, model);
	write_notes(out, notes);
	write_permutations(out, model);
	write_end_points(out, model);
	put_byte(out, TAG_END);
}

Span
model_to_pickle(const Model *model, const PickleNotes *notes, Arena *arena)
{
	Pickler out = {{arena}};

	write_model(&out, model, notes);
	return (Span){out.bytes.chars, out.bytes.length};
}

Span
reaction_model_to_pickle(const ReactionModel *reaction, Arena *arena)
{
	const uint32_t header[] = {PICKLE_MARK, REACTION_TAG_VERSION, 2, 0, 0};
	Pickler out = {{arena}};

	for (int i = 0; i < COUNT_OF(header); i++)
		put_int(&out, header[i]);
	for (int side = 0; side < MODEL_SIDES; side++)
		put_int(&out, reaction->counts[side]);
	put_int(&out, FLAGS_OF_PARSED_REACTION);
	for (int side = 0; side < MODEL_SIDES - (reaction->counts[SIDE_OF_AGENTS] == 0); side++)
	{
		put_int(&out, REACTION_TAG_FIRST_SIDE + 2 * side);
		for (int i = 0; i < reaction->counts[side]; i++)
			write_model(&out, &reaction->molecules[side][i], &(PickleNotes){0});
		put_int(&out, REACTION_TAG_FIRST_SIDE + 2 * side + 1);
	}
	put_int(&out, REACTION_TAG_PROPERTIES);
	put_notes(&out, &reaction->notes);
	put_int(&out, REACTION_TAG_PROPERTIES + 1);
	put_int(&out, REACTION_TAG_END);
	return (Span){out.bytes.chars, out.bytes.length};
}
