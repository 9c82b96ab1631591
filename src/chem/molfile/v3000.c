/* V3000: blocks of entries, each some positional words and then KEY=value pairs. */
#include "chem/molfile/reader.h"

#include <stdlib.h>

#include "chem/perceive/stereo_groups.h"

#define PREFIX "M  V30"
#define LAST_LINE "\"M  END\""

typedef struct V3000
{
	CtabReader *in;
	Span entry; /* what is left of the current one */
	bool has_counts;
	int atoms_read;
	int bonds_read;
	uint64_t *atoms_by_id; /* the file's number, then ours */
	Span *bond_ids;
} V3000;

static bool
is_continued(Span part)
{
	return part.length > 0 && part.chars[part.length - 1] == '-';
}

/* A line that ends in "-" goes on in the next, even in the middle of a word. */
static bool
join_lines(V3000 *file)
{
	CtabReader *in = file->in;
	TextBuffer joined = {in->arena};

	for (;;)
	{
		Span part = span_from(in->line, 0);

		if (!span_starts_with(in->line, PREFIX))
			return reader_invalid(in, "\"" PREFIX "\"", in->line);
		if (joined.length == 0 && !is_continued(part))
		{
			file->entry = span_from(part, (int) strlen(PREFIX));
			return true;
		}
		for (int i = (int) strlen(PREFIX) + 1; i < part.length - is_continued(part); i++)
			text_add_char(&joined, part.chars[i]);
		if (!is_continued(part))
			break;
		if (!reader_next_line(in, "the rest of the line"))
			return false;
	}
	file->entry = span_from((Span){joined.chars, joined.length}, 0);
	return true;
}

/* Quotes and brackets hold a word together. */
static Span
take_word(Span *rest)
{
	Span word = {rest->chars, 0};
	bool quoted = false;
	int depth = 0;

	for (; word.length < rest->length; word.length++)
	{
		char c = word.chars[word.length];

		if ((c == ' ' || c == '\t') && !quoted && depth <= 0)
			break;
		quoted ^= c == '"';
		depth += quoted ? 0 : (c == '(' || c == '[') - (c == ')' || c == ']');
	}
	*rest = span_from(*rest, word.length);
	return word;
}

static Span
unwrapped(Span span, char opening)
{
	return span.length >= 2 && span.chars[0] == opening ? span_field(span, 1, span.length - 2)
														: span;
}

/* The value of a key among the entry's remaining words; empty if it has none. */
static Span
value_of(const V3000 *file, const char *key)
{
	for (Span rest = file->entry; rest.length > 0;)
	{
		Span word = take_word(&rest);

		if (starts_with_keyword(word, key))
			return unwrapped(span_from(word, (int) strlen(key)), '"');
	}
	return (Span){"", 0};
}

/* The items of "(n a b ...)". */
static Span
list_of(const V3000 *file, const char *key)
{
	Span items = unwrapped(value_of(file, key), '(');

	take_word(&items);
	return items;
}

static bool
read_value(V3000 *file, const char *key, const char *what, int low, int high, int *value)
{
	return read_integer(file->in, value_of(file, key), what, low, high, value);
}

static bool
read_limited_value(V3000 *file, const char *key, const char *what, int low, int limit, int *value)
{
	return read_limited(file->in, value_of(file, key), what, low, limit, value);
}

static int
compare_ids(const void *a, const void *b)
{
	uint64_t x = *(const uint64_t *) a >> 32;
	uint64_t y = *(const uint64_t *) b >> 32;

	return (x > y) - (x < y);
}

static bool
take_atom(V3000 *file, Span *rest, int *atom)
{
	Span word = take_word(rest);
	const uint64_t *found = NULL;
	uint64_t key;
	int id;

	*atom = 0;
	if (!read_integer(file->in, word, "an atom's number", 0, INT32_MAX, &id))
		return false;
	key = (uint64_t) id << 32;
	if (word.length > 0 && file->atoms_read == file->in->ctab->draft.graph.node_count)
		found = bsearch(&key, file->atoms_by_id, file->atoms_read, sizeof(key), compare_ids);
	if (found == NULL)
		return reader_invalid(file->in, "an atom's number", word);
	*atom = (int) (uint32_t) *found;
	return true;
}

/* A symbol, "[C,N]" or "NOT [C,N]". */
static bool
read_atom_type(V3000 *file, int atom)
{
	CtabReader *in = file->in;
	Span type = unwrapped(take_word(&file->entry), '"');
	bool excluded = starts_with_keyword(type, "NOT");
	TextBuffer list = {in->arena};

	if (excluded)
		type = type.length > 3 ? span_from(type, 3) : take_word(&file->entry);
	if (!excluded && !span_starts_with(type, "["))
		return ctab_set_symbol(in, atom, type);
	type = unwrapped(type, '[');
	while (type.length > 0)
	{
		const char *comma = memchr(type.chars, ',', type.length);
		int length = comma != NULL ? (int) (comma - type.chars) : type.length;

		host_tick(&in->ticks);
		if (!ctab_add_choice(in, &list, span_field(type, 0, length), excluded))
			return false;
		type = span_from(type, length + 1);
	}
	in->ctab->draft.atoms[atom].position = in->line_number;
	ctab_set_choices(in, atom, &list);
	return true;
}

static bool
read_atom_keys(V3000 *file, Atom *atom, AtomAnnotation *drawn)
{
	Span mass = value_of(file, "MASS=");
	double isotope = atom->isotope;
	int charge;
	int radical;

	if (!read_limited_value(file, "CHG=", "a charge", -MAX_CHARGE, MAX_CHARGE, &charge) ||
		!read_value(file, "RAD=", "a radical code", 0, 3, &radical))
		return false;
	if (mass.length > 0 && (!read_coordinate(file->in, mass, &isotope) || isotope < 0))
		return reader_invalid(file->in, "a mass", mass);
	if (isotope > MAX_ISOTOPE)
		return reader_pass_limit(file->in, "a mass", MAX_ISOTOPE);
	atom->charge = (int16_t) charge;
	atom->radicals = radical_electrons(radical);
	atom->isotope = (uint16_t) lround(isotope);
	return read_value(file, "CFG=", "a parity", 0, 3, &drawn->parity) &&
		   read_limited_value(file, "VAL=", "a valence", COUNT_ZERO, 4 * MAX_DEGREE,
							  &drawn->valence) &&
		   read_limited_value(file, "HCOUNT=", "a count", COUNT_ZERO, MAX_HYDROGENS,
							  &drawn->least_hydrogens) &&
		   read_limited_value(file, "SUBST=", "a count", COUNT_AS_DRAWN, MAX_DEGREE,
							  &drawn->substituents) &&
		   read_limited_value(file, "RBCNT=", "a count", COUNT_AS_DRAWN, MAX_DEGREE,
							  &drawn->ring_bonds) &&
		   read_value(file, "UNSAT=", "0 or 1", 0, 1, &drawn->unsaturated) &&
		   read_value(file, "STBOX=", "0 or 1", 0, 1, &drawn->stereo_matters);
}

/* The keys by which an atom stands for, or is bonded to, something outside the table. */
static bool
read_atom_references(V3000 *file, int atom)
{
	Span r_groups = list_of(file, "RGROUPS=");
	Span attachment = value_of(file, "ATTCHPT=");

	if (attachment.length > 0 && !span_is(attachment, "0"))
		return reader_refuse(file->in, "Attachment points");
	if (value_of(file, "CLASS=").length > 0)
		return reader_refuse(file->in, "Sequence templates");
	if (r_groups.length > 0 && !ctab_set_r_group(file->in, atom, take_word(&r_groups)))
		return false;
	return r_groups.length == 0 || reader_refuse(file->in, "Atoms in several R-groups");
}

static bool
index_atoms(V3000 *file)
{
	const uint64_t *keys = file->atoms_by_id;

	qsort(file->atoms_by_id, file->atoms_read, sizeof(uint64_t), compare_ids);
	for (int i = 1; i < file->atoms_read; i++)
	{
		int later = (int) MAX_OF((uint32_t) keys[i - 1], (uint32_t) keys[i]);

		if (compare_ids(&keys[i - 1], &keys[i]) == 0)
			return problem_report(file->in->problem, PROBLEM_INVALID,
								  "The atom at line %d has the number of an earlier one.",
								  file->in->ctab->draft.atoms[later].position);
	}
	return true;
}

static bool
report_count(V3000 *file, const char *more_or_fewer)
{
	return problem_report(file->in->problem, PROBLEM_INVALID,
						  "At line %d there are %s atoms or bonds than \"COUNTS\" says.",
						  file->in->line_number, more_or_fewer);
}

static bool
read_atom(V3000 *file)
{
	CtabReader *in = file->in;
	Ctab *ctab = in->ctab;
	int i = file->atoms_read;
	int id;

	if (i == ctab->draft.graph.node_count)
		return report_count(file, "more");
	if (!read_integer(in, take_word(&file->entry), "an atom's number", 0, INT32_MAX, &id) ||
		!read_atom_type(file, i) ||
		!read_coordinate(in, take_word(&file->entry), &ctab->points[i].x) ||
		!read_coordinate(in, take_word(&file->entry), &ctab->points[i].y) ||
		!read_coordinate(in, take_word(&file->entry), &ctab->points[i].z) ||
		!read_limited(in, take_word(&file->entry), "an atom map", 0, MAX_ATOM_MAP,
					  &ctab->draft.atoms[i].map) ||
		(file->entry.length > 0 && !(read_atom_keys(file, &ctab->draft.atoms[i], &ctab->atoms[i]) &&
									 read_atom_references(file, i))))
		return false;
	file->atoms_by_id[file->atoms_read++] = (uint64_t) id << 32 | (uint64_t) i;
	return file->atoms_read < ctab->draft.graph.node_count || index_atoms(file);
}

static bool
take_atoms(V3000 *file, Span list, DataGroup *group)
{
	while (list.length > 0)
	{
		host_tick(&file->in->ticks);
		if (!take_atom(
				file, &list,
				ARENA_PUSH(file->in->arena, group->atoms, group->atom_count, group->atom_capacity)))
			return false;
	}
	return true;
}

/* The bond's "*" stands for the listed atoms. */
static bool
read_end_points(V3000 *file, Edge ends)
{
	const Ctab *ctab = file->in->ctab;
	bool is_at_start = ctab->draft.atoms[ends.from].element == WILDCARD &&
					   ctab->atoms[ends.from].r_group == 0 &&
					   ctab->atoms[ends.from].choices == NULL;
	DataGroup group = {0};

	if (!take_atoms(file, list_of(file, "ENDPTS="), &group))
		return false;
	if (group.atom_count > 0)
		ctab_add_sgroup(file->in, (CtabSgroup){{.kind = SGROUP_MULTICENTRE,
												.anchor = is_at_start ? ends.from : ends.to,
												.atom_count = group.atom_count,
												.atoms = group.atoms},
											   span_of(""),
											   file->in->line_number});
	return true;
}

static bool
read_bond(V3000 *file)
{
	static const int marks[] = {MARK_NONE, MARK_WEDGE, MARK_WAVY, MARK_HASH};
	CtabReader *in = file->in;
	CtabBond *bond = &in->ctab->bonds[file->bonds_read];
	Span type;
	Edge ends;
	int code;

	if (file->bonds_read == in->ctab->draft.graph.edge_count)
		return report_count(file, "more");
	file->bond_ids[file->bonds_read] = take_word(&file->entry);
	type = take_word(&file->entry);
	if (!take_atom(file, &file->entry, &ends.from) || !take_atom(file, &file->entry, &ends.to) ||
		!ctab_set_bond(in, file->bonds_read++, ends, type) ||
		!read_value(file, "CFG=", "a stereo code", 0, COUNT_OF(marks) - 1, &code))
		return false;
	bond->mark = marks[code];
	return read_end_points(file, ends) &&
		   read_value(file, "TOPO=", "a topology", TOPOLOGY_EITHER, TOPOLOGY_CHAIN,
					  &bond->topology) &&
		   read_value(file, "STBOX=", "0 or 1", 0, 1, &bond->stereo_matters);
}

static bool
read_collection(V3000 *file)
{
	CtabReader *in = file->in;
	Span name = unwrapped(take_word(&file->entry), '"');
	bool is_or = starts_with_keyword(name, "MDLV30/STEREL");
	int number;
	int atom;

	if (starts_with_keyword(name, "MDLV30/STEBR"))
		return reader_refuse(in, "Stereo groups of bonds");
	if (!is_or && !starts_with_keyword(name, "MDLV30/STERAC"))
		return true;
	if (!read_limited(in, span_from(name, (int) strlen("MDLV30/STERAC")), "a group's number", 0,
					  MAX_STEREO_GROUP_NUMBER, &number))
		return false;
	for (Span atoms = list_of(file, "ATOMS="); atoms.length > 0;)
	{
		host_tick(&in->ticks);
		if (!take_atom(file, &atoms, &atom) ||
			!draft_join_group(&in->ctab->draft, atom, stereo_group(is_or, number)))
			return false;
	}
	return true;
}

static bool
read_zero_order_bonds(V3000 *file)
{
	Span list = list_of(file, "CBONDS=");

	do
	{
		Span id = take_word(&list);
		int bond = 0;

		host_check_cancel();
		while (bond < file->bonds_read &&
			   (file->bond_ids[bond].length != id.length ||
				memcmp(file->bond_ids[bond].chars, id.chars, id.length) != 0))
			bond++;
		if (bond == file->bonds_read)
			return reader_invalid(file->in, "a bond's number", id);
		ctab_set_bond_type(file->in->ctab, bond, TYPE_ZERO);
	} while (list.length > 0);
	return true;
}

/* Within quotes, a quote is written twice. */
static Span
label_of(const V3000 *file)
{
	Span label = value_of(file, "LABEL=");
	TextBuffer text = {file->in->arena};

	for (int i = 0; i < label.length; i += 1 + (label.chars[i] == '"'))
		text_add_char(&text, label.chars[i]);
	return span_of(text_finish(&text));
}

static bool
read_group(V3000 *file)
{
	BracketFields bracket = {file->in->line_number, .subtype = value_of(file, "SUBTYPE="),
							 .linkage = value_of(file, "CONNECT="), .label = label_of(file),
							 .component_number = value_of(file, "COMPNO=")};
	DataGroup group = {data_field_named(value_of(file, "FIELDNAME="))};

	if (group.field == DATA_OTHER)
		group.field = data_field_named(value_of(file, "QUERYTYPE="));
	take_word(&file->entry);
	bracket.type = take_word(&file->entry);
	if (file->bonds_read < file->in->ctab->draft.graph.edge_count)
		return report_count(file, "fewer");
	if (!take_atoms(file, list_of(file, "ATOMS="), &group))
		return false;
	if (group.field == DATA_ZERO_ORDER_BONDS)
		return read_zero_order_bonds(file);
	ctab_add_bracket(file->in, &bracket, &group);
	return ctab_apply_data(file->in, &group, value_of(file, "FIELDDATA="));
}

static bool
read_counts(V3000 *file)
{
	CtabReader *in = file->in;
	int atoms;
	int bonds;

	if (file->has_counts)
		return reader_refuse(in, "Several connection tables");
	file->has_counts = true;
	if (!read_limited(in, take_word(&file->entry), "a number of atoms", 0, MAX_ATOMS, &atoms) ||
		!read_limited(in, take_word(&file->entry), "a number of bonds", 0, MAX_BONDS, &bonds))
		return false;
	ctab_allocate(in, atoms, bonds);
	file->atoms_by_id = ARENA_ARRAY(in->arena, uint64_t, atoms);
	file->bond_ids = ARENA_ARRAY(in->arena, Span, bonds);
	return true;
}

typedef bool (*EntryReader)(V3000 *file);

static bool
skip_entry(V3000 *file)
{
	return true;
}

static bool
begin_block(V3000 *file, EntryReader *reader)
{
	Span name = take_word(&file->entry);

	if (is_keyword(name, "RGROUP"))
		return reader_refuse(file->in, "R-group definitions");
	if (is_keyword(name, "TEMPLATE"))
		return reader_refuse(file->in, "Sequence templates");
	if (is_keyword(name, "OBJ3D"))
		return reader_refuse(file->in, "3D query features");
	*reader = is_keyword(name, "ATOM")		   ? read_atom
			  : is_keyword(name, "BOND")	   ? read_bond
			  : is_keyword(name, "SGROUP")	   ? read_group
			  : is_keyword(name, "COLLECTION") ? read_collection
											   : skip_entry;
	return file->has_counts || *reader == skip_entry ||
		   reader_invalid(file->in, "\"COUNTS\"", name);
}

static bool
read_entry(V3000 *file, EntryReader *reader)
{
	Span whole = file->entry;
	Span first = take_word(&file->entry);

	if (is_keyword(first, "BEGIN"))
		return begin_block(file, reader);
	if (is_keyword(first, "COUNTS"))
		return read_counts(file);
	if (is_keyword(first, "LINKNODE"))
		return reader_refuse(file->in, "Link nodes");
	if (is_keyword(first, "END"))
		*reader = skip_entry;
	file->entry = whole;
	return whole.length == 0 || (*reader)(file);
}

bool
read_v3000(CtabReader *in)
{
	V3000 file = {in};
	EntryReader reader = skip_entry;

	ctab_allocate(in, 0, 0); /* an empty table may have no counts */
	while (reader_next_line(in, LAST_LINE))
	{
		const Graph *graph = &in->ctab->draft.graph;

		if (span_starts_with(in->line, "M  END"))
			return (file.atoms_read == graph->node_count && file.bonds_read == graph->edge_count) ||
				   report_count(&file, "fewer");
		if (span_from(in->line, 0).length > 0 && !(join_lines(&file) && read_entry(&file, &reader)))
			return false;
	}
	return false;
}
