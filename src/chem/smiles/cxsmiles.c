/*
 * The CXSMILES block is a list of fields that refer to atoms and bonds by their place in the text,
 * from 0; a ring bond counts where it closes.  In "CC[C@H](C)N |w:2.2|", bond 2 is wavy from
 * atom 2.
 *
 * Commas separate both the fields and the items of a field.  An item starts with a digit and a
 * field never does.  The table of fields has all that Chemaxon and RDKit document, each applied,
 * refused, or known to say nothing of the structure.  Any other is refused, since it might.
 */
#include "chem/smiles/cxsmiles.h"

#include "chem/labels.h"
#include "chem/number.h"
#include "chem/perceive/arrangements.h"
#include "chem/perceive/stereo_groups.h"
#include "chem/smiles/cxsmiles_sgroups.h"

#define BLANKS " \t\n\v\f\r"
#define BLOCK_ENDS "|\r\n"
#define LETTERS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
#define QUOTED_LENGTH 20

typedef struct CxReader
{
	Scanner *scanner;
	Draft *draft;
	CxBlock *block;
	bool lacks_points; /* coordinates were given, but not for every atom */
	bool has_wedges;
	bool is_relative;
	bool names_absolute_centres;
	uint32_t ticks;
} CxReader;

typedef struct CxField
{
	const char *prefix;
	bool (*read_item)(CxReader *in, int variant); /* NULL if the field is skipped or refused */
	int variant;
	const char *refused_as;
} CxField;

static bool
take_prefix(Scanner *scanner, const char *prefix)
{
	size_t length = strlen(prefix);

	if (strncmp(scanner->at, prefix, length) != 0)
		return false;
	scanner->at += length;
	return true;
}

static Span
take_until(Scanner *scanner, const char *stops)
{
	Span taken = {scanner->at, (ptrdiff_t) strcspn(scanner->at, stops)};

	scanner->at += taken.length;
	return taken;
}

static bool
expect(Scanner *scanner, char c)
{
	char quoted[] = {'"', c, '"', '\0'};

	return scanner_take(scanner, c) || scanner_unexpected(scanner, quoted);
}

static bool
refuse(CxReader *in, const char *features, int position)
{
	return problem_report(in->scanner->problem, PROBLEM_UNSUPPORTED,
						  "%s (CXSMILES, character %d) are not supported.", features, position);
}

static bool
read_index(Scanner *scanner, const char *item, int count, int *index)
{
	int position = scanner_position(scanner);

	return scanner_read_code(scanner, "index", MAX_BONDS, index) &&
		   (*index < count ||
			problem_report(scanner->problem, PROBLEM_INVALID,
						   "The index at character %d names no %s.", position, item));
}

static bool
read_atom_index(CxReader *in, int *atom)
{
	return read_index(in->scanner, "atom", in->draft->graph.node_count, atom);
}

static bool
read_bond_index(CxReader *in, int *bond)
{
	return read_index(in->scanner, "bond", in->draft->graph.edge_count, bond);
}

/* Reads the ".bond" after an atom. */
static bool
read_bond_of(CxReader *in, int atom, int *bond)
{
	int position = scanner_position(in->scanner) + 1;
	Edge edge;

	if (!expect(in->scanner, '.') || !read_bond_index(in, bond))
		return false;
	edge = in->draft->graph.edges[*bond];
	return edge.from == atom || edge.to == atom ||
		   problem_report(in->scanner->problem, PROBLEM_INVALID,
						  "The bond named at character %d is not on the atom before it.", position);
}

static bool
read_radical(CxReader *in, int electrons)
{
	int atom;

	if (!read_atom_index(in, &atom))
		return false;
	in->draft->atoms[atom].radicals = (uint8_t) electrons;
	return true;
}

/* The fields refer to the lowest-numbered substituents, just as a Parity does. */
static bool
read_bond_parity(CxReader *in, int parity)
{
	int bond;

	if (!read_bond_index(in, &bond))
		return false;
	if (in->draft->bonds[bond].kind != BOND_DOUBLE)
		return true;
	in->draft->bonds[bond].parity = (uint8_t) parity;
	in->block->drawing.bonds[bond].mark = parity == PARITY_NONE ? MARK_CROSSED : MARK_NONE;
	return true;
}

static bool
read_dative_bond(CxReader *in, int unused)
{
	int donor;
	int bond;

	if (!read_atom_index(in, &donor) || !read_bond_of(in, donor, &bond))
		return false;
	in->draft->bonds[bond].kind =
		in->draft->graph.edges[bond].from == donor ? BOND_DONATES : BOND_ACCEPTS;
	in->draft->bonds[bond].parity = PARITY_NONE;
	return true;
}

/* A hydrogen bond names one of its atoms first. */
static bool
read_zero_order_bond(CxReader *in, int is_hydrogen_bond)
{
	int atom;
	int bond;

	if (is_hydrogen_bond ? !(read_atom_index(in, &atom) && read_bond_of(in, atom, &bond))
						 : !read_bond_index(in, &bond))
		return false;
	in->draft->bonds[bond].kind = BOND_ZERO;
	in->draft->bonds[bond].parity = PARITY_NONE;
	return true;
}

static bool
read_sgroup(CxReader *in, int is_multicentre)
{
	return (is_multicentre ? cxsmiles_read_multicentre : cxsmiles_read_bracket)(in->scanner,
																				in->draft);
}

static bool
read_bond_mark(CxReader *in, int mark)
{
	DrawnBond *bonds = in->block->drawing.bonds;
	int tip;
	int bond;

	if (!read_atom_index(in, &tip))
		return false;

	/* Old versions of Marvin name only the atom of a wavy bond. */
	if (mark == MARK_WAVY && *in->scanner->at != '.')
	{
		for_each_link (link, &in->draft->graph, tip)
		{
			if (in->draft->bonds[link->edge].kind == BOND_DOUBLE)
				bonds[link->edge].mark = MARK_CROSSED;
		}
		in->draft->atoms[tip].parity = PARITY_NONE;
		return true;
	}
	if (!read_bond_of(in, tip, &bond))
		return false;

	/* A bond may be wavy from both its ends, and has room for one tip. */
	if (mark == MARK_WAVY)
		in->draft->atoms[tip].parity = PARITY_NONE;
	in->has_wedges |= mark != MARK_WAVY;
	bonds[bond] = (DrawnBond){mark, tip};
	return true;
}

static bool
read_group_member(CxReader *in, int group)
{
	int atom;

	return read_atom_index(in, &atom) && draft_join_group(in->draft, atom, group);
}

/* It says nothing new where the atom has its own mark. */
static bool
read_local_parity(CxReader *in, int unused)
{
	int position = scanner_position(in->scanner);
	int atom;

	return read_atom_index(in, &atom) &&
		   (in->draft->atoms[atom].parity != PARITY_NONE || refuse(in, "Local parities", position));
}

static bool
read_query_count(CxReader *in, int of_ring_bonds)
{
	int count = COUNT_AS_DRAWN;
	int atom;

	if (!read_atom_index(in, &atom) || !expect(in->scanner, ':') ||
		!(scanner_take(in->scanner, '*') ||
		  scanner_read_number(in->scanner, "count", MAX_DEGREE, &count)))
		return false;
	*(of_ring_bonds ? &in->block->atoms[atom].ring_bonds : &in->block->atoms[atom].substituents) =
		count == 0 ? COUNT_ZERO : count;
	return true;
}

static bool
read_unsaturation(CxReader *in, int unused)
{
	int atom;

	if (!read_atom_index(in, &atom))
		return false;
	in->block->atoms[atom].unsaturated = true;
	return true;
}

static bool
read_twist(CxReader *in, int atom, bool is_positive)
{
	const Graph *graph = &in->draft->graph;
	int position = scanner_position(in->scanner);
	int ends[] = {atom, atom};
	Arrangement axis;
	int bond;

	if (!read_atom_index(in, &ends[1]))
		return false;
	bond = graph_find_edge(graph, ends[0], ends[1]);
	if (bond < 0 || graph_degree(graph, ends[0]) != 3 || graph_degree(graph, ends[1]) != 3)
		return problem_report(in->scanner->problem, PROBLEM_INVALID,
							  "The twist at character %d names no bond between branched atoms.",
							  position);
	axis = axis_between(graph, ends, (int[]){bond, bond});
	offer_arrangement(in->draft, is_positive ? axis : arrangement_mirrored(&axis));
	return true;
}

/* RDKit's "0.name.value:1.name.value". */
static bool
read_atom_properties(CxReader *in, int unused)
{
	Scanner *scanner = in->scanner;
	int atom;

	do
	{
		host_tick(&in->ticks);
		if (!read_atom_index(in, &atom) || !expect(scanner, '.'))
			return false;
		if (take_prefix(scanner, "molAtomMapNumber.") &&
			!scanner_read_number(scanner, "atom map", MAX_ATOM_MAP, &in->draft->atoms[atom].map))
			return false;
		if ((take_prefix(scanner, POSITIVE_TWIST) && !read_twist(in, atom, true)) ||
			(take_prefix(scanner, NEGATIVE_TWIST) && !read_twist(in, atom, false)))
			return false;
		in->block->atoms[atom].takes_implicit_hydrogen |=
			take_prefix(scanner, IMPLICIT_HYDROGEN "1");
		if (take_prefix(scanner, "dummyLabel.") && in->block->atoms[atom].label.length == 0)
			in->block->atoms[atom].label = take_until(scanner, ":," BLOCK_ENDS);
		take_until(scanner, ":," BLOCK_ENDS);
	} while (scanner_take(scanner, ':'));
	return true;
}

/* "atoms:name:data:operator:unit:tag".  Data is a remark, unless it is a query or overrules. */
static bool
read_data_group(CxReader *in, int unused)
{
	static const char *const overruling[] = {"SMARTSQ:", "ZBO:", "ZCH:", "HYD:"};
	Scanner *scanner = in->scanner;
	int position = scanner_position(scanner);

	scanner->at += strspn(scanner->at, "0123456789,");
	scanner_take(scanner, ':');
	for (int i = 0; i < COUNT_OF(overruling); i++)
	{
		if (take_prefix(scanner, overruling[i]))
			return refuse(in, "Data groups that change atoms or bonds", position);
	}
	take_until(scanner, "," BLOCK_ENDS);
	return true;
}

static const CxField fields[] = {
	{"^1:", read_radical, 1},
	{"^2:", read_radical, 2},
	{"^3:", read_radical, 2},
	{"^4:", read_radical, 2},
	{"^5:", read_radical, 3},
	{"^6:", read_radical, 3},
	{"^7:", read_radical, 3},
	{"c:", read_bond_parity, PARITY_CIS},
	{"t:", read_bond_parity, PARITY_TRANS},
	{"ctu:", read_bond_parity, PARITY_NONE},
	{"C:", read_dative_bond},
	{"COORDINATE:", read_dative_bond},
	{"w:", read_bond_mark, MARK_WAVY},
	{"wU:", read_bond_mark, MARK_WEDGE},
	{"wD:", read_bond_mark, MARK_HASH},
	{"@:", read_local_parity},
	{"@@:", read_local_parity},
	{"rb:", read_query_count, true},
	{"s:", read_query_count, false},
	{"u:", read_unsaturation},
	{"atomProp:", read_atom_properties},
	{"SgD:", read_data_group},
	{"Sg:", read_sgroup, false},
	{"m:", read_sgroup, true},
	{"H:", read_zero_order_bond, true},
	{"Z:", read_zero_order_bond, false},

	{"LN:", .refused_as = "Link nodes"},
	{"RG:", .refused_as = "R-group definitions"},
	{"LOG", .refused_as = "R-group definitions"},
	{"r:", .refused_as = "Relative configurations of single fragments"},

	{"a:"},	  /* absolute centres, which is the default */
	{"f:"},	  /* fragments that belong together */
	{"LP:"},  /* lone pairs, */
	{"lp:"},  /* and their counts */
	{"LO:"},  /* the order of an R atom's bonds */
	{"SgH:"}, /* the nesting of groups */
	{"bondProp:"},
	{"THB:"}, /* towards which bridge a substituent was drawn */
	{"TLB:"},
	{"TEB:"},
};

static bool
read_items(CxReader *in, bool (*read_item)(CxReader *in, int variant), int variant)
{
	Scanner *scanner = in->scanner;

	do
	{
		host_tick(&in->ticks);
		if (!read_item(in, variant))
			return false;
	} while (scanner->at[0] == ',' && is_decimal_digit(scanner->at[1]) &&
			 scanner_take(scanner, ','));
	return true;
}

static bool
read_stereo_group(CxReader *in)
{
	bool is_or = *in->scanner->at++ == 'o';
	int number;

	return scanner_read_number(in->scanner, "group number", MAX_STEREO_GROUP_NUMBER, &number) &&
		   expect(in->scanner, ':') &&
		   read_items(in, read_group_member, stereo_group(is_or, number));
}

/* A ";" ends it, but for that of an escape such as "&#44;". */
static Span
take_label(Scanner *scanner)
{
	const char *start = scanner->at;

	for (take_until(scanner, "&;$" BLOCK_ENDS); scanner_take(scanner, '&');
		 take_until(scanner, "&;$" BLOCK_ENDS))
	{
		if (!scanner_take(scanner, '#'))
			continue;
		scanner->at += strspn(scanner->at, "0123456789");
		scanner_take(scanner, ';');
	}
	return span_trim(span_between(start, scanner->at));
}

/* With "_AV:" they are values, which are remarks. */
static bool
read_labels(CxReader *in)
{
	Scanner *scanner = in->scanner;
	bool are_values = take_prefix(scanner, "_AV:");
	int atom = 0;

	do
	{
		int position = scanner_position(scanner);
		Span label = take_label(scanner);

		host_tick(&in->ticks);
		if (label.length > 0 && !are_values)
		{
			if (atom >= in->draft->graph.node_count)
				return problem_report(scanner->problem, PROBLEM_INVALID,
									  "The label at character %d has no atom.", position);
			in->block->atoms[atom].label = label;
		}
		atom++;
	} while (scanner_take(scanner, ';'));
	return expect(scanner, '$');
}

/* "x,y,z", where 0 may be left out. */
static bool
read_point(Scanner *scanner, Point *point)
{
	double *axes[] = {&point->x, &point->y, &point->z};

	*point = (Point){0};
	for (int i = 0; i < COUNT_OF(axes) && (i == 0 || scanner_take(scanner, ',')); i++)
	{
		Span number = take_until(scanner, ",;)" BLOCK_ENDS);

		if (number.length > 0 && !parse_coordinate(number, axes[i]))
		{
			scanner->at = number.chars;
			return scanner_unexpected(scanner, "a coordinate");
		}
	}
	return true;
}

/* Of several conformers the first is kept. */
static bool
read_points(CxReader *in)
{
	StereoDrawing *drawing = &in->block->drawing;
	Point *points = NULL;
	int count = 0;
	int capacity = 0;

	do
	{
		Point point;

		host_tick(&in->ticks);
		if (!read_point(in->scanner, &point))
			return false;
		if (count <= in->draft->graph.node_count)
			*ARENA_PUSH(in->scanner->arena, points, count, capacity) = point;
	} while (scanner_take(in->scanner, ';'));
	if (count < in->draft->graph.node_count)
		in->lacks_points = true;
	else if (drawing->points == NULL)
		drawing->points = points;
	return expect(in->scanner, ')');
}

/* What is not "name:" is no field: it is an item of a skipped one, or a remark. */
static bool
skip_remark(Scanner *scanner)
{
	int length = (int) strspn(scanner->at, LETTERS "^");

	if (length > 0 && (scanner->at[length] == ':' || scanner->at[0] == '^'))
		return problem_report(scanner->problem, PROBLEM_UNSUPPORTED,
							  "The CXSMILES field \"%.*s\" at character %d is not known.",
							  MIN_OF(length, QUOTED_LENGTH), scanner->at,
							  scanner_position(scanner));
	take_until(scanner, "," BLOCK_ENDS);
	return true;
}

static bool
read_field(CxReader *in)
{
	Scanner *scanner = in->scanner;
	const char *at = scanner->at;
	int position = scanner_position(scanner);

	in->is_relative |= at[0] == 'r' && (at[1] == ',' || at[1] == '|');
	in->names_absolute_centres |= at[0] == 'a' && at[1] == ':';
	if ((at[0] == '&' || at[0] == 'o') && is_decimal_digit(at[1]))
		return read_stereo_group(in);
	if (scanner_take(scanner, '$'))
		return read_labels(in);
	if (scanner_take(scanner, '('))
		return read_points(in);
	for (const CxField *field = fields; field < fields + COUNT_OF(fields); field++)
	{
		if (field->prefix[0] != at[0] || !take_prefix(scanner, field->prefix))
			continue;
		if (field->refused_as != NULL)
			return refuse(in, field->refused_as, position);
		if (field->read_item != NULL)
			return read_items(in, field->read_item, field->variant);
		take_until(scanner, "," BLOCK_ENDS);
		return true;
	}
	return skip_remark(scanner);
}

bool
cxsmiles_follows(Scanner *scanner)
{
	scanner->at += strspn(scanner->at, " \t");
	return *scanner->at == '|';
}

bool
cxsmiles_read(Scanner *scanner, Draft *draft, CxBlock *block)
{
	CxReader in = {scanner, draft, block};

	*block =
		(CxBlock){.atoms = ARENA_ZEROS(draft->arena, AtomAnnotation, draft->graph.node_count),
				  .drawing.bonds = ARENA_ZEROS(draft->arena, DrawnBond, draft->graph.edge_count)};
	scanner->at++;
	do
	{
		host_tick(&in.ticks);
		scanner->at += strspn(scanner->at, " ");
		if (!read_field(&in))
			return false;
	} while (scanner_take(scanner, ',') || *scanner->at == '$' || *scanner->at == '(');
	if (!scanner_take(scanner, '|'))
		return scanner_unexpected(scanner, "the \"|\" that ends the CXSMILES block");
	if (in.has_wedges && in.lacks_points)
		return problem_report(
			scanner->problem, PROBLEM_INVALID,
			"The block that ends at character %d has wedges, but too few coordinates.",
			scanner_position(scanner) - 1);

	/* With no groups to say more, "r" makes the whole molecule a racemate. */
	if (in.is_relative && !in.names_absolute_centres && !draft->has_stereo_groups)
	{
		for (int atom = 0; atom < draft->graph.node_count; atom++)
			draft_join_group(draft, atom, stereo_group(false, 1));
	}
	block->dimensions = drawing_settle_dimensions(draft, &block->drawing);
	return apply_atom_labels(draft, block->atoms);
}

/* As in RDKit, coordinates alone make no double bond cis or trans: the SMILES would say so. */
void
cxsmiles_apply_drawing(Draft *draft, const CxBlock *block)
{
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		if (draft->bonds[bond].parity != PARITY_NONE &&
			drawing_leaves_bond_open(draft, &block->drawing, bond))
			draft->bonds[bond].parity = PARITY_NONE;
	}
	drawing_read_centres(draft, &block->drawing, block->dimensions);
}

Span
line_without_name(const char *text)
{
	const char *start = text + strspn(text, BLANKS);
	const char *end = start + strcspn(start, BLANKS);
	const char *block = end + strspn(end, " \t");
	const char *block_end = *block == '|' ? strchr(block + 1, '|') : NULL;

	return span_between(start, block_end != NULL ? block_end + 1 : end);
}
