/*
 * Writes RDKit's JSON.  The header is CommonChem's, which every RDKit reads, unless the molecule
 * needs the later dialect.  An older RDKit then refuses it, rather than read another molecule.
 */
#include "base/text_buffer.h"
#include "chem/pickle/json.h"

#define DEFAULTS                                                                                   \
	"\"defaults\":{\"atom\":{\"z\":6,\"impHs\":0,\"chg\":0,\"nRad\":0,\"isotope\":0,"              \
	"\"stereo\":\"unspecified\"},\"bond\":{\"bo\":1,\"stereo\":\"unspecified\"}}"

static void write_molecule(TextBuffer *out, const Model *model);

/* Starts a member, or with no key an item, after any comma that it needs. */
static void
start(TextBuffer *out, const char *key, const char *opening)
{
	if (strchr("[{:", out->chars[out->length - 1]) == NULL)
		text_add_char(out, ',');
	if (key != NULL)
	{
		text_add_char(out, '"');
		text_add(out, key);
		text_add(out, "\":");
	}
	text_add(out, opening);
}

static void
put_integer(TextBuffer *out, const char *key, int value)
{
	start(out, key, value < 0 ? "-" : "");
	text_add_number(out, value < 0 ? -(unsigned) value : (unsigned) value);
}

static void
put_unusual(TextBuffer *out, const char *key, int value, int usual)
{
	if (value != usual)
		put_integer(out, key, value);
}

/* The text is printable ASCII. */
static void
put_string(TextBuffer *out, const char *key, Span text)
{
	start(out, key, "\"");
	for (ptrdiff_t i = 0; i < text.length; i++)
	{
		if (text.chars[i] == '"' || text.chars[i] == '\\')
			text_add_char(out, '\\');
		text_add_char(out, text.chars[i]);
	}
	text_add_char(out, '"');
}

static void
put_list(TextBuffer *out, const char *key, IndexList list)
{
	start(out, key, "[");
	for (int i = 0; i < list.count; i++)
		put_integer(out, NULL, list.items[i]);
	text_add_char(out, ']');
}

static void
write_atom(TextBuffer *out, const ModelAtom *atom)
{
	start(out, NULL, "{");
	put_unusual(out, "z", atom->element, CARBON);
	put_unusual(out, "impHs", atom->explicit_hydrogens + atom->implicit_hydrogens, 0);
	put_unusual(out, "chg", atom->charge, 0);
	put_unusual(out, "nRad", atom->radicals, 0);
	put_unusual(out, "isotope", atom->isotope, 0);
	if (atom->chirality != CHIRAL_NONE)
		put_string(out, "stereo", span_of(chirality_words[atom->chirality]));
	text_add_char(out, '}');
}

/* The order of a query bond is only for show, and the form has none for some. */
static int
written_order(const ModelBond *bond)
{
	if (bond->order == ORDER_ZERO || (bond->query != NULL && bond->order == ORDER_QUADRUPLE))
		return 0;
	return bond->order == ORDER_AROMATIC ? ORDER_SINGLE : bond->order;
}

static void
write_bond(TextBuffer *out, const ModelBond *bond)
{
	start(out, NULL, "{");
	put_unusual(out, "bo", written_order(bond), ORDER_SINGLE);
	put_list(out, "atoms", (IndexList){(int[]){bond->ends.from, bond->ends.to}, 2});
	if (bond->stereo > STEREO_TAG_ANY)
		put_string(out, "stereo", span_of(bond_stereo_words[bond->stereo]));
	if (bond->stereo == STEREO_TAG_CIS || bond->stereo == STEREO_TAG_TRANS)
		put_list(out, "stereoAtoms", bond->stereo_atoms);
	text_add_char(out, '}');
}

static void
write_stereo_groups(TextBuffer *out, const Model *model)
{
	start(out, "stereoGroups", "[");
	for (int i = 0; i < model->stereo_group_count; i++)
	{
		start(out, NULL, "{");
		put_string(out, "type", span_of(stereo_group_words[model->stereo_groups[i].tag]));
		put_list(out, "atoms", model->stereo_groups[i].atoms);
		if (model->stereo_groups[i].bonds.count > 0)
			put_list(out, "bonds", model->stereo_groups[i].bonds);
		text_add_char(out, '}');
	}
	text_add_char(out, ']');
}

static void
write_sgroups(TextBuffer *out, const Model *model)
{
	start(out, "substanceGroups", "[");
	for (int i = 0; i < model->sgroup_count; i++)
	{
		const ModelSgroup *group = &model->sgroups[i];

		start(out, NULL, "{\"properties\":{");
		for (int field = 0; field < SGROUP_FIELD_COUNT; field++)
		{
			if (group->fields[field].length > 0)
				put_string(out, sgroup_field_names[field], group->fields[field]);
		}
		text_add_char(out, '}');
		put_list(out, "atoms", group->atoms);
		put_list(out, "bonds", group->bonds);
		text_add_char(out, '}');
	}
	text_add_char(out, ']');
}

static void
start_extension(TextBuffer *out, const char *name, int version)
{
	start(out, NULL, "{");
	put_string(out, "name", span_of(name));
	put_integer(out, "formatVersion", version);
	put_string(out, "toolkitVersion", span_of("motif"));
}

static void
write_representation(TextBuffer *out, const Model *model)
{
	IndexList atoms = {ARENA_ARRAY(out->arena, int, model->atom_count)};
	IndexList bonds = {ARENA_ARRAY(out->arena, int, model->bond_count)};

	for (int i = 0; i < model->atom_count; i++)
	{
		if (model->atoms[i].aromatic)
			atoms.items[atoms.count++] = i;
	}
	for (int i = 0; i < model->bond_count; i++)
	{
		if (model->bonds[i].aromatic)
			bonds.items[bonds.count++] = i;
	}
	start_extension(out, "rdkitRepresentation", 2);
	if (atoms.count > 0)
		put_list(out, "aromaticAtoms", atoms);
	if (bonds.count > 0)
		put_list(out, "aromaticBonds", bonds);

	/* Even an empty list spares RDKit's user a search for rings. */
	start(out, "atomRings", "[");
	for (int i = 0; i < model->ring_count; i++)
		put_list(out, NULL, (IndexList){model->rings[i].atoms, model->rings[i].size});
	text_add(out, "]}");
}

static void
write_term(TextBuffer *out, const ModelTerm *term)
{
	host_check_stack();
	start(out, NULL, "{");
	put_string(out, "descr", term->name);
	if (term->negated)
		start(out, "negated", "true");
	put_integer(out, "tag", term->tag);
	if (term->tag == TERM_TAG_RANGE)
	{
		put_integer(out, "lower", term->value);
		put_integer(out, "upper", term->upper);
		put_integer(out, "ends", term->open_ends);
	}
	else if (term_tag_compares(term->tag))
		put_integer(out, "val", term->value);
	else if (term->tag == TERM_TAG_RECURSION)
	{
		start(out, "subquery", "");
		write_molecule(out, term->recursion);
	}
	if (term->child_count > 0)
		start(out, "children", "[");
	for (int i = 0; i < term->child_count; i++)
		write_term(out, &term->children[i]);
	text_add(out, term->child_count > 0 ? "]}" : "}");
}

/* Either every atom and bond has a query, or none has. */
static void
write_queries(TextBuffer *out, const Model *model)
{
	host_check_cancel();
	start_extension(out, "rdkitQueries", 10);
	start(out, "atomQueries", "[");
	for (int i = 0; i < model->atom_count; i++)
		write_term(out, model->atoms[i].query);
	text_add(out, "],\"bondQueries\":[");
	for (int i = 0; i < model->bond_count; i++)
		write_term(out, model->bonds[i].query);
	text_add(out, "]}");
}

static void
write_maps(TextBuffer *out, const Model *model)
{
	IndexList maps = {ARENA_ARRAY(out->arena, int, model->atom_count), model->atom_count};
	bool has_any = false;

	for (int i = 0; i < model->atom_count; i++)
		has_any |= (maps.items[i] = model->atoms[i].map) != 0;
	if (!has_any)
		return;
	start_extension(out, ATOM_MAPS_EXTENSION, 1);
	put_list(out, "maps", maps);
	text_add_char(out, '}');
}

static void
write_molecule(TextBuffer *out, const Model *model)
{
	text_add(out, "{\"atoms\":[");
	for (int i = 0; i < model->atom_count; i++)
		write_atom(out, &model->atoms[i]);
	text_add(out, "],\"bonds\":[");
	for (int i = 0; i < model->bond_count; i++)
		write_bond(out, &model->bonds[i]);
	text_add_char(out, ']');
	if (model->stereo_group_count > 0)
		write_stereo_groups(out, model);
	if (model->sgroup_count > 0)
		write_sgroups(out, model);
	start(out, "extensions", "[");
	write_representation(out, model);
	if (model_has_queries(model))
		write_queries(out, model);
	write_maps(out, model);
	text_add(out, "]}");
}

static bool
needs_later_dialect(const Model *model)
{
	bool is_needed = model->stereo_group_count > 0 || model->sgroup_count > 0;

	for (int i = 0; i < model->bond_count; i++)
		is_needed |= written_order(&model->bonds[i]) > ORDER_TRIPLE ||
					 model->bonds[i].stereo > STEREO_TAG_TRANS;
	return is_needed;
}

char *
model_to_json(const Model *model, Arena *arena)
{
	TextBuffer out = {arena};

	text_add(&out, needs_later_dialect(model) ? "{\"rdkitjson\":{\"version\":12},"
											  : "{\"commonchem\":{\"version\":10},");
	text_add(&out, DEFAULTS ",\"molecules\":[");
	write_molecule(&out, model);
	text_add(&out, "]}");
	return text_finish(&out);
}

const char *
feature_beyond_json(const Molecule *molecule, Arena *arena)
{
	Draft draft;

	if (!molecule_has_annex(molecule))
		return NULL;
	draft = molecule_unpack(molecule, arena);
	for (int i = 0; i < draft.sgroup_count; i++)
	{
		if (draft.sgroups[i].kind == SGROUP_MULTICENTRE)
			return "a multi-centre bond";
	}
	for (int i = 0; i < draft.arrangement_count; i++)
	{
		const Arrangement *arrangement = &draft.arrangements[i];

		if (arrangement->shape != SHAPE_AXIS)
			return "the stereo of a square-planar, bipyramidal or octahedral centre";
		if (graph_find_edge(&draft.graph, arrangement->ends[0], arrangement->ends[1]) < 0)
			return "the stereo of an allene";
	}
	return NULL;
}
