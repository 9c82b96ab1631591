/*
 * Reads a pickle; pickle_format.h has the layout.  The bytes are untrusted.  After the first fault
 * the reader is at its end and every field reads as 0, so only loops need to ask whether it failed.
 * A count is believed only if the bytes that remain could hold that many items.
 */
#include "chem/pickle/pickle_format.h"

/* Versions are 1000 * major + 10 * minor + patch. */
#define OLDEST_MAJOR 13
#define NEWEST_MAJOR 16
#define SINCE_LONG_RING_COUNT 13002
#define SINCE_SHORT_PROPERTY_COUNT 14000
#define SINCE_STEREO_GROUP_NUMBERS 14010
#define SINCE_STEREO_GROUP_BONDS 16001
#define SINCE_BONDS_WIDEN_INDEXES 16040

#define POINT_BYTES 12

typedef struct Unpickler
{
	const uint8_t *start;
	const uint8_t *at;
	const uint8_t *end;
	Arena *arena;
	Problem *problem;
	bool failed;
	int version;
	int index_bytes;
	int depth;
	int parts;
	uint32_t ticks;
} Unpickler;

typedef struct PickledProperty
{
	Span key;
	Span text;
	int number;
} PickledProperty;

static void read_model(Unpickler *in, Model *model, PickleNotes *notes);

static void
fail_as(Unpickler *in, ProblemKind kind, const char *fault)
{
	if (!in->failed)
		problem_report(in->problem, kind, "The pickle %s at byte %d.", fault,
					   (int) (in->at - in->start));
	in->failed = true;
	in->at = in->end;
}

static void
fail(Unpickler *in, const char *fault)
{
	fail_as(in, PROBLEM_INVALID, fault);
}

static bool
skip(Unpickler *in, uint64_t size)
{
	if (in->failed || size > (uint64_t) (in->end - in->at))
	{
		fail(in, "is cut short");
		return false;
	}
	in->at += size;
	return true;
}

static int
take_byte(Unpickler *in)
{
	return skip(in, 1) ? in->at[-1] : 0;
}

static int
take_int(Unpickler *in)
{
	if (!skip(in, 4))
		return 0;
	return (int32_t) ((uint32_t) in->at[-1] << 24 | in->at[-2] << 16 | in->at[-3] << 8 |
					  in->at[-4]);
}

static int
take_small(Unpickler *in)
{
	return in->index_bytes == 1 ? take_byte(in) : take_int(in);
}

static bool
take_tag(Unpickler *in, int tag)
{
	return in->at < in->end && *in->at == tag && skip(in, 1);
}

static void
expect_tag(Unpickler *in, PickleTag tag, const char *fault)
{
	if (!take_tag(in, tag))
		fail(in, in->at == in->end ? "is cut short" : fault);
}

static Span
take_string(Unpickler *in)
{
	uint32_t length = take_int(in);

	return skip(in, length) ? (Span){(const char *) in->at - length, length} : span_of("");
}

static int
checked_count(Unpickler *in, int count, int least_bytes)
{
	host_tick(&in->ticks);
	if (count < 0 || count > (in->end - in->at) / least_bytes)
		fail(in, "is too short for the count that it gives");
	return in->failed ? 0 : count;
}

/* For items that will take memory. */
static int
counted_parts(Unpickler *in, int count, int least_bytes)
{
	if (checked_count(in, count, least_bytes) > MAX_MODEL_PARTS - in->parts)
		fail_as(in, PROBLEM_TOO_LARGE, "passes the limit of a million parts");
	if (in->failed)
		return 0;
	in->parts += count;
	return count;
}

static int
take_index(Unpickler *in, int limit)
{
	int index = take_small(in);

	if (index < 0 || index >= limit)
		fail(in, "names an atom or bond that it lacks");
	return index;
}

static IndexList
take_indexes(Unpickler *in, int count, int limit)
{
	IndexList list = {.count = counted_parts(in, count, in->index_bytes)};

	list.items = ARENA_ARRAY(in->arena, int, list.count);
	for (int i = 0; i < list.count; i++)
		list.items[i] = take_index(in, limit);
	return list;
}

static void
skip_list(Unpickler *in, int item_bytes)
{
	skip(in, (uint64_t) (uint32_t) take_small(in) * item_bytes);
}

static void
read_comparison(Unpickler *in, ModelTerm *term)
{
	expect_tag(in, TAG_VALUE, "has a query without a value");
	term->value = take_int(in);
	if (term->tag == TERM_TAG_RANGE)
		term->upper = take_int(in);
	term->tolerance = take_int(in);
	if (term->tag == TERM_TAG_RANGE)
		term->open_ends = take_byte(in);
}

static void
read_recursion(Unpickler *in, ModelTerm *term)
{
	int version = in->version;
	int index_bytes = in->index_bytes;
	PickleNotes unused;

	expect_tag(in, TAG_VALUE, "has a query without a value");
	term->recursion = ARENA_ARRAY(in->arena, Model, 1);
	read_model(in, term->recursion, &unused);
	in->version = version;
	in->index_bytes = index_bytes;
}

static void
read_term(Unpickler *in, ModelTerm *term)
{
	host_check_stack();
	*term = (ModelTerm){take_string(in)};
	if (take_tag(in, TAG_TYPE_LABEL))
		take_string(in);
	term->negated = take_tag(in, TAG_NEGATED);
	term->tag = take_byte(in);
	if (++in->depth > MAX_MODEL_DEPTH)
		fail_as(in, PROBLEM_TOO_LARGE, "nests its queries too deeply");
	else if (term->tag == TERM_TAG_RECURSION)
		read_recursion(in, term);
	else if (term->tag < TERM_TAG_AND || term->tag > TERM_TAG_RECURSION ||
			 term->tag == TERM_TAG_SET)
		fail_as(in, PROBLEM_UNSUPPORTED, "has a query of a set, a property or an unknown kind");
	else if (term_tag_compares(term->tag))
		read_comparison(in, term);
	expect_tag(in, TAG_CHILDREN, "has a malformed query");
	term->child_count = counted_parts(in, take_byte(in), 1);
	term->children = ARENA_ARRAY(in->arena, ModelTerm, term->child_count);
	for (int i = 0; i < term->child_count && !in->failed; i++)
		read_term(in, &term->children[i]);
	in->depth--;
}

static ModelTerm *
take_query(Unpickler *in)
{
	ModelTerm *query = ARENA_ARRAY(in->arena, ModelTerm, 1);

	expect_tag(in, TAG_QUERY, "lacks a query");
	read_term(in, query);
	expect_tag(in, TAG_END_QUERY, "has a malformed query");
	return query;
}

/* The name of an atom, and of its residue and chain, say nothing of the structure. */
static void
skip_residue(Unpickler *in)
{
	static const int8_t sizes[TAG_END_MONOMER] = {
		[46] = 4, -1, -1, -1,		 -1,		8, 8,  1,
		4,		  4,  4,  [71] = -1, [73] = -1, 4, -1, -1}; /* -1: a string */
	bool is_monomer = take_tag(in, TAG_MONOMER);

	if (!is_monomer)
		expect_tag(in, TAG_RESIDUE, "lacks a residue");
	take_string(in);
	skip(in, is_monomer ? 1 : 4);
	while (!in->failed && !take_tag(in, is_monomer ? TAG_END_MONOMER : TAG_END_RESIDUE))
	{
		int tag = take_byte(in);

		host_tick(&in->ticks);
		if (tag >= TAG_END_MONOMER || sizes[tag] == 0)
			fail(in, "has an unknown field of a residue");
		else if (sizes[tag] < 0)
			take_string(in);
		else
			skip(in, sizes[tag]);
	}
}

static int
take_field(Unpickler *in, int given)
{
	int value = given != 0 ? take_byte(in) : 0;

	return value > INT8_MAX ? value - UINT8_MAX - 1 : value;
}

static void
read_atom_fields(Unpickler *in, ModelAtom *atom)
{
	int given = take_int(in);

	if ((given & ~KNOWN_ATOM_FIELDS) != 0)
		fail_as(in, PROBLEM_UNSUPPORTED, "has an unknown field of an atom");
	atom->charge = take_field(in, given & GIVES_CHARGE);
	atom->chirality = take_field(in, given & GIVES_CHIRALITY);
	atom->hybridization = take_field(in, given & GIVES_HYBRIDIZATION);
	atom->explicit_hydrogens = take_field(in, given & GIVES_EXPLICIT_HYDROGENS);
	atom->explicit_valence = take_field(in, given & GIVES_EXPLICIT_VALENCE);
	atom->implicit_hydrogens = take_field(in, given & GIVES_IMPLICIT_HYDROGENS);
	atom->radicals = take_field(in, given & GIVES_RADICALS);
	atom->isotope = given & GIVES_ISOTOPE ? take_int(in) : 0;
}

static void
read_atom(Unpickler *in, ModelAtom *atom)
{
	int flags;

	*atom = (ModelAtom){.element = take_byte(in)};
	flags = take_byte(in);
	atom->aromatic = (flags & ATOM_IS_AROMATIC) != 0;
	atom->implies_no_hydrogens = (flags & ATOM_IMPLIES_NO_HYDROGENS) != 0;
	read_atom_fields(in, atom);
	if (flags & ATOM_HAS_QUERY)
		atom->query = take_query(in);
	if (flags & ATOM_HAS_MAP)
	{
		expect_tag(in, TAG_MAP, "lacks an atom map");
		atom->map = take_byte(in);
		if (atom->map > INT8_MAX)
			atom->map = take_int(in);
	}
	if (flags & ATOM_HAS_LABEL)
	{
		expect_tag(in, TAG_LABEL, "lacks a label");
		atom->label = take_string(in);
	}
	if (flags & ATOM_HAS_RESIDUE)
		skip_residue(in);
}

static void
read_bond(Unpickler *in, int atom_count, ModelBond *bond)
{
	int flags;

	*bond = (ModelBond){.ends.from = take_index(in, atom_count)};
	bond->ends.to = take_index(in, atom_count);
	flags = take_byte(in);
	bond->aromatic = (flags & BOND_IS_AROMATIC) != 0;
	bond->order = flags & BOND_HAS_ORDER ? take_byte(in) : ORDER_SINGLE;
	bond->direction = take_field(in, flags & BOND_HAS_DIRECTION);
	if (flags & BOND_HAS_STEREO)
	{
		bond->stereo = take_byte(in);
		bond->stereo_atoms = take_indexes(in, take_byte(in), atom_count);
	}
	if (flags & BOND_HAS_QUERY)
		bond->query = take_query(in);
	if (flags & BOND_HAS_END_POINTS)
	{
		bond->end_points = take_string(in);
		bond->attachment = take_string(in);
	}
}

static int
take_property_count(Unpickler *in)
{
	if (in->version < SINCE_SHORT_PROPERTY_COUNT)
		return checked_count(in, take_int(in), 1);
	return checked_count(in, skip(in, 2) ? in->at[-1] << 8 | in->at[-2] : 0, 1);
}

static void
skip_listed_values(Unpickler *in, int item_bytes)
{
	int count = checked_count(in, take_int(in), 1);

	if (take_int(in) != 0)
		fail(in, "is too short for the count that it gives");
	skip(in, (uint64_t) count * item_bytes);
	for (int i = 0; item_bytes == 0 && i < count && !in->failed; i++)
	{
		host_tick(&in->ticks);
		take_string(in);
	}
}

static PickledProperty
take_property(Unpickler *in)
{
	static const int sizes[PICKLED_STRINGS] = {0, 4, 4, 1, 4, 8};
	PickledProperty property = {take_string(in), span_of("")};
	int type = take_byte(in);

	host_tick(&in->ticks);
	if (type == PICKLED_STRING)
		property.text = take_string(in);
	else if (type == PICKLED_INT || type == PICKLED_UNSIGNED)
		property.number = take_int(in);
	else if (type < PICKLED_STRINGS)
		skip(in, sizes[type]);
	else if (type <= LAST_PICKLED_LIST)
		skip_listed_values(in, sizes[type - PICKLED_STRINGS]);
	else if (type == PICKLED_CUSTOM && span_is(take_string(in), "ExplicitBVProp"))
		take_string(in);
	else
		fail_as(in, PROBLEM_UNSUPPORTED, "has a property of an unknown type");
	return property;
}

/* Later formats keep a few fields of a molfile after a byte that says which. */
static void
skip_molfile_fields(Unpickler *in, int field_bytes)
{
	if (in->version >= SINCE_SHORT_PROPERTY_COUNT)
		skip(in, (uint64_t) count_bits(take_byte(in)) * field_bytes);
}

static void
read_atom_properties(Unpickler *in, ModelAtom *atom)
{
	for (int count = take_property_count(in); count > 0 && !in->failed; count--)
	{
		PickledProperty property = take_property(in);

		if (span_is(property.key, PERMUTATION_KEY))
			atom->permutation = property.number;
		else if (span_is(property.key, "atomLabel") || span_is(property.key, "molFileAlias"))
			atom->label = property.text;
	}
	skip_molfile_fields(in, 2);
}

static void
read_bond_properties(Unpickler *in, ModelBond *bond)
{
	for (int count = take_property_count(in); count > 0 && !in->failed; count--)
	{
		PickledProperty property = take_property(in);

		if (span_is(property.key, END_POINTS_KEY))
			bond->end_points = property.text;
	}
	skip_molfile_fields(in, 1);
}

static void
read_notes(Unpickler *in, PickleNotes *notes)
{
	for (int count = take_property_count(in); count > 0 && !in->failed; count--)
	{
		PickledProperty property = take_property(in);

		for (int kind = 0; kind < NOTE_KIND_COUNT; kind++)
		{
			if (span_is(property.key, note_keys[kind]) && notes->texts[kind] == NULL)
				notes->texts[kind] = span_copy(property.text, in->arena);
		}
	}
}

static void
skip_rings(Unpickler *in)
{
	int count = in->version >= SINCE_LONG_RING_COUNT ? take_int(in) : take_small(in);

	for (count = counted_parts(in, count, 1); count > 0 && !in->failed; count--)
		skip_list(in, in->index_bytes);
}

static void
read_sgroup_properties(Unpickler *in, ModelSgroup *group)
{
	for (int field = 0; field < SGROUP_FIELD_COUNT; field++)
		group->fields[field] = span_of("");
	for (int count = take_property_count(in); count > 0 && !in->failed; count--)
	{
		PickledProperty property = take_property(in);

		if (span_is(property.key, "COMPNO"))
			group->component_number = property.number;
		for (int field = 0; field < SGROUP_FIELD_COUNT; field++)
		{
			if (span_is(property.key, sgroup_field_names[field]))
				group->fields[field] = property.text;
		}
	}
}

/* After its atoms come parent atoms, bonds, brackets, bond vectors and attachment points. */
static void
read_sgroup(Unpickler *in, int atom_count, ModelSgroup *group)
{
	read_sgroup_properties(in, group);
	group->atoms = take_indexes(in, take_small(in), atom_count);
	skip_list(in, in->index_bytes);
	skip_list(in, in->index_bytes);
	skip_list(in, 3 * POINT_BYTES);
	skip_list(in, in->index_bytes + (span_is(group->fields[FIELD_TYPE], "SUP") ? POINT_BYTES : 0));
	for (int count = counted_parts(in, take_small(in), 1); count > 0 && !in->failed; count--)
	{
		skip(in, in->index_bytes + 4);
		take_string(in);
	}
}

static void
read_stereo_group(Unpickler *in, const Model *model, ModelStereoGroup *group)
{
	group->tag = take_small(in);
	if (in->version >= SINCE_STEREO_GROUP_NUMBERS && group->tag != GROUP_TAG_ABSOLUTE)
		take_small(in);
	group->atoms = take_indexes(in, take_small(in), model->atom_count);
	if (in->version >= SINCE_STEREO_GROUP_BONDS)
		group->bonds = take_indexes(in, take_small(in), model->bond_count);
}

static void
read_groups(Unpickler *in, Model *model)
{
	if (take_tag(in, TAG_SGROUPS))
	{
		model->sgroup_count = counted_parts(in, take_int(in), 8);
		model->sgroups = ARENA_ZEROS(in->arena, ModelSgroup, model->sgroup_count);
		for (int i = 0; i < model->sgroup_count && !in->failed; i++)
			read_sgroup(in, model->atom_count, &model->sgroups[i]);
	}
	if (take_tag(in, TAG_STEREO_GROUPS))
	{
		model->stereo_group_count = counted_parts(in, take_small(in), 2);
		model->stereo_groups = ARENA_ZEROS(in->arena, ModelStereoGroup, model->stereo_group_count);
		for (int i = 0; i < model->stereo_group_count && !in->failed; i++)
			read_stereo_group(in, model, &model->stereo_groups[i]);
	}
}

static void
read_properties(Unpickler *in, Model *model, PickleNotes *notes)
{
	if (take_tag(in, TAG_PROPERTIES) && skip(in, 4))
	{
		read_notes(in, notes);
		expect_tag(in, TAG_END_PROPERTIES, "has malformed properties");
	}
	if (take_tag(in, TAG_ATOM_PROPERTIES) && skip(in, 4))
	{
		for (int i = 0; i < model->atom_count; i++)
			read_atom_properties(in, &model->atoms[i]);
		expect_tag(in, TAG_END_PROPERTIES, "has malformed properties of atoms");
	}
	if (take_tag(in, TAG_BOND_PROPERTIES) && skip(in, 4))
	{
		for (int i = 0; i < model->bond_count; i++)
			read_bond_properties(in, &model->bonds[i]);
		expect_tag(in, TAG_END_PROPERTIES, "has malformed properties of bonds");
	}
}

static void
read_version(Unpickler *in)
{
	int major;
	int minor;
	int patch;

	if ((uint32_t) take_int(in) != PICKLE_MARK || take_int(in) != 0)
		fail(in, "lacks the mark of an RDKit molecule");
	major = take_int(in);
	minor = take_int(in) & UINT8_MAX;
	patch = take_int(in) & UINT8_MAX;
	if (major >= OLDEST_MAJOR && major <= NEWEST_MAJOR)
		in->version = 1000 * major + 10 * minor + patch;
	else if (!in->failed)
	{
		fail(in, "");
		problem_report(in->problem, PROBLEM_UNSUPPORTED,
					   "The pickle is in format %d, and only formats %d to %d are read.", major,
					   OLDEST_MAJOR, NEWEST_MAJOR);
		problem_hint(in->problem, "Send the molecule as a SMILES or a molfile.");
	}
}

static void
read_model(Unpickler *in, Model *model, PickleNotes *notes)
{
	int most;

	*notes = (PickleNotes){0};
	read_version(in);
	*model = (Model){.atom_count = counted_parts(in, take_int(in), 6)};
	model->bond_count = counted_parts(in, take_int(in), 3);
	model->atoms = ARENA_ARRAY(in->arena, ModelAtom, model->atom_count);
	model->bonds = ARENA_ARRAY(in->arena, ModelBond, model->bond_count);
	most =
		MAX_OF(model->atom_count, in->version >= SINCE_BONDS_WIDEN_INDEXES ? model->bond_count : 0);
	in->index_bytes = most > MOST_IN_SMALL_PICKLE ? 4 : 1;
	skip(in, 1);
	expect_tag(in, TAG_ATOMS, "lacks its atoms");
	for (int i = 0; i < model->atom_count && !in->failed; i++)
		read_atom(in, &model->atoms[i]);
	expect_tag(in, TAG_BONDS, "lacks its bonds");
	for (int i = 0; i < model->bond_count && !in->failed; i++)
		read_bond(in, model->atom_count, &model->bonds[i]);
	if (take_tag(in, TAG_RINGS) || take_tag(in, TAG_SYMMETRIC_RINGS) ||
		take_tag(in, TAG_FAST_RINGS) || take_tag(in, TAG_OTHER_RINGS))
		skip_rings(in);
	read_groups(in, model);
	if (take_tag(in, TAG_CONFORMERS) || take_tag(in, TAG_PRECISE_CONFORMERS))
		take_string(in);
	read_properties(in, model, notes);
	expect_tag(in, TAG_END, "has an unknown section");
}

static bool
finish(Unpickler *in)
{
	if (in->at != in->end)
		fail(in, "goes on after its end");
	return !in->failed;
}

bool
model_from_pickle(Span pickle, Arena *arena, Problem *problem, Model *model, PickleNotes *notes)
{
	const uint8_t *bytes = (const uint8_t *) pickle.chars;
	Unpickler in = {bytes, bytes, bytes + pickle.length, arena, problem};

	read_model(&in, model, notes);
	return finish(&in);
}

static bool
take_long_tag(Unpickler *in, int tag)
{
	if (take_int(in) == tag)
		return true;
	in->at -= in->failed ? 0 : 4;
	return false;
}

static void
expect_long_tag(Unpickler *in, int tag)
{
	if (!take_long_tag(in, tag))
		fail(in, "is not that of an RDKit reaction");
}

static void
read_side(Unpickler *in, ReactionModel *reaction, int side)
{
	PickleNotes unused;

	reaction->molecules[side] = ARENA_ARRAY(in->arena, Model, reaction->counts[side]);
	if (side == SIDE_OF_AGENTS && reaction->counts[side] == 0)
		return;
	expect_long_tag(in, REACTION_TAG_FIRST_SIDE + 2 * side);
	for (int i = 0; i < reaction->counts[side] && !in->failed; i++)
		read_model(in, &reaction->molecules[side][i], &unused);
	expect_long_tag(in, REACTION_TAG_FIRST_SIDE + 2 * side + 1);
}

bool
reaction_model_from_pickle(Span pickle, Arena *arena, Problem *problem, ReactionModel *reaction)
{
	const uint8_t *bytes = (const uint8_t *) pickle.chars;
	Unpickler in = {bytes, bytes, bytes + pickle.length, arena, problem};

	*reaction = (ReactionModel){0};
	expect_long_tag(&in, (int) PICKLE_MARK);
	expect_long_tag(&in, REACTION_TAG_VERSION);
	if (!take_long_tag(&in, 2) && !take_long_tag(&in, 3))
		fail_as(&in, PROBLEM_UNSUPPORTED, "gives a format of reactions other than 2 or 3");
	skip(&in, 8); /* the minor and the patch */
	for (int side = 0; side < MODEL_SIDES; side++)
		reaction->counts[side] = counted_parts(&in, take_int(&in), 1);
	skip(&in, 4); /* flags, which bear only on running it */
	for (int side = 0; side < MODEL_SIDES; side++)
		read_side(&in, reaction, side);
	if (take_long_tag(&in, REACTION_TAG_MATCH_OPTIONS))
	{
		take_string(&in);
		expect_long_tag(&in, REACTION_TAG_MATCH_OPTIONS + 1);
	}
	if (take_long_tag(&in, REACTION_TAG_PROPERTIES))
	{
		in.version = 0; /* a reaction's count of properties stayed long */
		read_notes(&in, &reaction->notes);
		expect_long_tag(&in, REACTION_TAG_PROPERTIES + 1);
	}
	expect_long_tag(&in, REACTION_TAG_END);
	return finish(&in);
}
