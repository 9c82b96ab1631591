/*
 * Reads RDKit's JSON.  An atom or a bond gives only the fields that differ from the defaults at the
 * top of the text.  After the first fault every field reads as absent, so only loops need to ask.
 */
#include "chem/pickle/json.h"
#include "chem/pickle/json_tree.h"

#define OLDEST_VERSION 10
#define NEWEST_VERSION 12

typedef struct JsonReader
{
	Arena *arena;
	Problem *problem;
	const JsonNode *atom_defaults;
	const JsonNode *bond_defaults;
	bool failed;
} JsonReader;

/* NOLINTBEGIN(bugprone-macro-parentheses): "item" is a name that the loop declares */
#define for_each_item(item, in, list)                                                              \
	for (const JsonNode *item = (list)->first; (item) != NULL && !(in)->failed;                    \
		 (item) = (item)->next)

/* NOLINTEND(bugprone-macro-parentheses) */

static void read_molecule(JsonReader *in, const JsonNode *node, Model *model);

static void
fail(JsonReader *in, const JsonNode *node, const char *key, const char *fault)
{
	if (!in->failed)
		problem_report(in->problem, PROBLEM_INVALID, "The \"%s\" at byte %d of the JSON %s.", key,
					   node->position, fault);
	in->failed = true;
}

/* NULL if it is absent. */
static const JsonNode *
field(JsonReader *in, const JsonNode *object, const JsonNode *defaults, const char *key,
	  NodeKind kind)
{
	static const char *const faults[] = {"is no object", "is no array", "is no string",
										 "is no integer", "is neither true nor false"};
	const JsonNode *node = json_member(object, key);

	host_check_cancel();
	if (object != NULL && object->kind != NODE_OBJECT)
		fail(in, object, key, "must be in an object");
	if (node == NULL)
		node = json_member(defaults, key);
	if (node != NULL && node->kind != kind)
		fail(in, node, key, faults[kind]);
	return in->failed ? NULL : node;
}

static int
integer_field(JsonReader *in, const JsonNode *object, const JsonNode *defaults, const char *key)
{
	const JsonNode *node = field(in, object, defaults, key, NODE_INTEGER);

	return node != NULL ? node->number : 0;
}

static int
required_integer(JsonReader *in, const JsonNode *object, const JsonNode *defaults, const char *key)
{
	if (field(in, object, defaults, key, NODE_INTEGER) == NULL)
		fail(in, object, key, "is missing");
	return integer_field(in, object, defaults, key);
}

static Span
string_field(JsonReader *in, const JsonNode *object, const char *key)
{
	const JsonNode *node = field(in, object, NULL, key, NODE_STRING);

	return node != NULL ? node->text : span_of("");
}

/* Empty if it is absent. */
static const JsonNode *
array_field(JsonReader *in, const JsonNode *object, const char *key)
{
	static const JsonNode empty = {NODE_ARRAY};
	const JsonNode *node = field(in, object, NULL, key, NODE_ARRAY);

	if (node != NULL && node->number > MAX_BONDS)
		fail(in, node, key, "passes the limit of 65000 items");
	return node != NULL && !in->failed ? node : &empty;
}

static int
word_field(JsonReader *in, const JsonNode *object, const JsonNode *defaults, const char *key,
		   const char *const *words, int count)
{
	const JsonNode *node = field(in, object, defaults, key, NODE_STRING);

	for (int i = 0; i < count; i++)
	{
		if (node == NULL || span_is(node->text, words[i]))
			return i;
	}
	fail(in, node, key, "is no word that RDKit has for it");
	return 0;
}

static IndexList
index_field(JsonReader *in, const JsonNode *object, const char *key, int limit)
{
	const JsonNode *array = array_field(in, object, key);
	IndexList list = {ARENA_ARRAY(in->arena, int, array->number)};

	for_each_item(item, in, array)
	{
		if (item->kind != NODE_INTEGER || item->number < 0 || item->number >= limit)
			fail(in, item, key, "is out of range");
		else
			list.items[list.count++] = item->number;
	}
	return list;
}

static ModelAtom
read_atom(JsonReader *in, const JsonNode *node)
{
	const JsonNode *defaults = in->atom_defaults;
	ModelAtom atom = {.element = required_integer(in, node, defaults, "z"),
					  .implies_no_hydrogens = true};

	atom.explicit_hydrogens = integer_field(in, node, defaults, "impHs");
	atom.charge = integer_field(in, node, defaults, "chg");
	atom.isotope = integer_field(in, node, defaults, "isotope");
	atom.chirality =
		word_field(in, node, defaults, "stereo", chirality_words, COUNT_OF(chirality_words));
	return atom;
}

static ModelBond
read_bond(JsonReader *in, const JsonNode *node, int atom_count)
{
	IndexList ends = index_field(in, node, "atoms", atom_count);
	ModelBond bond = {.order = required_integer(in, node, in->bond_defaults, "bo")};

	if (ends.count == 2)
		bond.ends = (Edge){ends.items[0], ends.items[1]};
	else
		fail(in, node, "atoms", "are not two");
	if (bond.order == ORDER_UNSPECIFIED)
		bond.order = ORDER_ZERO;
	bond.stereo = word_field(in, node, in->bond_defaults, "stereo", bond_stereo_words,
							 COUNT_OF(bond_stereo_words));
	bond.stereo_atoms = index_field(in, node, "stereoAtoms", atom_count);
	return bond;
}

static ModelTerm
read_term(JsonReader *in, const JsonNode *node)
{
	const JsonNode *negated = field(in, node, NULL, "negated", NODE_BOOLEAN);
	const JsonNode *children = array_field(in, node, "children");
	ModelTerm term = {.name = string_field(in, node, "descr"),
					  .negated = negated != NULL && negated->number != 0,
					  .children = ARENA_ARRAY(in->arena, ModelTerm, children->number)};

	host_check_stack();
	term.tag = required_integer(in, node, NULL, "tag");
	term.value = integer_field(in, node, NULL, term.tag == TERM_TAG_RANGE ? "lower" : "val");
	term.upper = integer_field(in, node, NULL, "upper");
	term.open_ends = integer_field(in, node, NULL, "ends");
	term.tolerance = integer_field(in, node, NULL, "tolerance");
	if (term.tag == TERM_TAG_RECURSION)
	{
		const JsonNode *subquery = field(in, node, NULL, "subquery", NODE_OBJECT);

		term.recursion = ARENA_ZEROS(in->arena, Model, 1);
		if (subquery != NULL)
			read_molecule(in, subquery, term.recursion);
		else
			fail(in, node, "subquery", "is missing");
	}
	for_each_item(child, in, children) term.children[term.child_count++] = read_term(in, child);
	return term;
}

/* By atom or by bond; NULL for one that has none. */
static ModelTerm **
read_queries(JsonReader *in, const JsonNode *extension, const char *key, int count)
{
	const JsonNode *array = array_field(in, extension, key);
	ModelTerm **queries = ARENA_ZEROS(in->arena, ModelTerm *, count);
	ModelTerm **next = queries;

	if (array->number > count)
		fail(in, array, key, "are too many");
	for_each_item(item, in, array)
	{
		if (item->kind != NODE_OBJECT || item->first != NULL)
		{
			*next = ARENA_ARRAY(in->arena, ModelTerm, 1);
			**next = read_term(in, item);
		}
		next++;
	}
	return queries;
}

static const JsonNode *
find_extension(JsonReader *in, const JsonNode *molecule, const char *name)
{
	for_each_item(extension, in, array_field(in, molecule, "extensions"))
	{
		if (span_is(string_field(in, extension, "name"), name))
			return extension;
	}
	return NULL;
}

static void
read_extensions(JsonReader *in, const JsonNode *node, Model *model)
{
	const JsonNode *queries = find_extension(in, node, "rdkitQueries");
	ModelTerm **of_atom = read_queries(in, queries, "atomQueries", model->atom_count);
	ModelTerm **of_bond = read_queries(in, queries, "bondQueries", model->bond_count);
	IndexList aromatic = index_field(in, find_extension(in, node, "rdkitRepresentation"),
									 "aromaticBonds", model->bond_count);
	IndexList maps =
		index_field(in, find_extension(in, node, ATOM_MAPS_EXTENSION), "maps", INT32_MAX);

	for (int i = 0; i < model->atom_count; i++)
	{
		model->atoms[i].query = of_atom[i];
		model->atoms[i].map = maps.count == model->atom_count ? maps.items[i] : 0;
	}
	for (int i = 0; i < aromatic.count; i++)
		model->bonds[aromatic.items[i]].aromatic = true;
	for (int i = 0; i < model->bond_count; i++)
	{
		ModelBond *bond = &model->bonds[i];

		/* RDKit writes 0 for any order that the form lacks. */
		bond->query = of_bond[i];
		if (bond->order == ORDER_ZERO && (bond->aromatic || bond->query != NULL))
			bond->order = bond->aromatic ? ORDER_AROMATIC : ORDER_UNSPECIFIED;
	}
}

static ModelSgroup
read_sgroup(JsonReader *in, const JsonNode *node, int atom_count)
{
	const JsonNode *properties = field(in, node, NULL, "properties", NODE_OBJECT);
	ModelSgroup group = {.atoms = index_field(in, node, "atoms", atom_count)};

	for (int i = 0; i < SGROUP_FIELD_COUNT; i++)
		group.fields[i] = string_field(in, properties, sgroup_field_names[i]);
	group.component_number = integer_field(in, properties, NULL, "COMPNO");
	return group;
}

static void
read_groups(JsonReader *in, const JsonNode *node, Model *model)
{
	const JsonNode *stereo_groups = array_field(in, node, "stereoGroups");
	const JsonNode *sgroups = array_field(in, node, "substanceGroups");

	model->stereo_groups = ARENA_ARRAY(in->arena, ModelStereoGroup, stereo_groups->number);
	for_each_item(item, in, stereo_groups)
	{
		ModelStereoGroup *group = &model->stereo_groups[model->stereo_group_count++];

		group->tag =
			word_field(in, item, NULL, "type", stereo_group_words, COUNT_OF(stereo_group_words));
		group->atoms = index_field(in, item, "atoms", model->atom_count);
		group->bonds = index_field(in, item, "bonds", model->bond_count);
	}
	model->sgroups = ARENA_ARRAY(in->arena, ModelSgroup, sgroups->number);
	for_each_item(item, in, sgroups) model->sgroups[model->sgroup_count++] =
		read_sgroup(in, item, model->atom_count);
}

static void
read_molecule(JsonReader *in, const JsonNode *node, Model *model)
{
	const JsonNode *atoms = array_field(in, node, "atoms");
	const JsonNode *bonds = array_field(in, node, "bonds");

	*model = (Model){.atoms = ARENA_ARRAY(in->arena, ModelAtom, atoms->number),
					 .bonds = ARENA_ARRAY(in->arena, ModelBond, bonds->number)};
	if (json_member(node, "atoms") == NULL)
		fail(in, node, "atoms", "are missing");
	for_each_item(item, in, atoms) model->atoms[model->atom_count++] = read_atom(in, item);
	for_each_item(item, in, bonds) model->bonds[model->bond_count++] =
		read_bond(in, item, model->atom_count);
	read_groups(in, node, model);
	read_extensions(in, node, model);
}

static bool
check_header(const JsonNode *root, Problem *problem)
{
	const JsonNode *header = json_member(root, "rdkitjson");
	const JsonNode *version =
		json_member(header != NULL ? header : json_member(root, "commonchem"), "version");

	if (version == NULL || version->kind != NODE_INTEGER)
		return problem_report(problem, PROBLEM_INVALID,
							  "The JSON has no version under \"commonchem\" or \"rdkitjson\".");
	return (version->number >= OLDEST_VERSION && version->number <= NEWEST_VERSION) ||
		   problem_report(problem, PROBLEM_UNSUPPORTED,
						  "The JSON is of version %d, and only versions %d to %d are read.",
						  version->number, OLDEST_VERSION, NEWEST_VERSION);
}

bool
model_from_json(Span text, Arena *arena, Problem *problem, Model *model)
{
	const JsonNode *root = json_tree(text, arena, problem);
	JsonReader in = {arena, problem};
	const JsonNode *defaults;
	const JsonNode *molecules;

	if (root == NULL || !check_header(root, problem))
		return false;
	defaults = field(&in, root, NULL, "defaults", NODE_OBJECT);
	in.atom_defaults = field(&in, defaults, NULL, "atom", NODE_OBJECT);
	in.bond_defaults = field(&in, defaults, NULL, "bond", NODE_OBJECT);
	molecules = array_field(&in, root, "molecules");
	if (molecules->number == 1)
		read_molecule(&in, molecules->first, model);
	else if (!in.failed)
		return problem_report(problem, PROBLEM_INVALID, "The JSON holds %d molecules, and not one.",
							  molecules->number);
	return !in.failed;
}
