/* V2000: fixed columns, and property lines that overrule them. */
#include "chem/molfile/reader.h"

#define LARGEST_FIELD 999
#define ZERO_VALENCE 15
#define RADICAL_CHARGE_CODE 4

/* The lines of a group may come in any order. */
typedef struct NumberedGroup
{
	DataGroup data;
	BracketFields bracket;
	Span bonds; /* from its last "M  SBL" line */
} NumberedGroup;

typedef struct Properties
{
	bool overrule_charges;
	NumberedGroup **groups; /* by number; NULL until one is met */
	int last_group;
	TextBuffer data; /* from the "M  SCD" lines before an "M  SED" */
} Properties;

/* Most fields are three characters wide, and most of those are "  0". */
static inline bool
read_field(CtabReader *in, int start, const char *what, int low, int high, int *value)
{
	*value = 0;
	if (low <= 0 && start + 3 <= in->line.length && memcmp(in->line.chars + start, "  0", 3) == 0)
		return true;
	return read_integer(in, span_field(in->line, start, 3), what, low, high, value);
}

static bool
read_atom_number(CtabReader *in, int start, int *atom)
{
	bool ok = read_field(in, start, "an atom's number", 1, in->ctab->draft.graph.node_count, atom);

	--*atom;
	return ok;
}

static bool
read_mass_and_charge(CtabReader *in, Atom *atom)
{
	int shift;
	int code;

	if (!read_integer(in, span_field(in->line, 34, 2), "a mass difference", -9, 99, &shift) ||
		!read_field(in, 36, "a charge code", 0, 7, &code))
		return false;
	if (shift != 0)
		atom->isotope = (uint16_t) MAX_OF(0, lround(elements[atom->element].exact_mass) + shift);
	atom->charge = (int16_t) (code == 0 ? 0 : RADICAL_CHARGE_CODE - code);
	atom->radicals = code == RADICAL_CHARGE_CODE;
	return true;
}

static bool
read_atom(CtabReader *in, int i)
{
	Atom *atom = &in->ctab->draft.atoms[i];
	AtomAnnotation *drawn = &in->ctab->atoms[i];
	Point *point = &in->ctab->points[i];
	int hydrogens;

	if (!reader_next_line(in, "an atom") ||
		!read_coordinate(in, span_field(in->line, 0, 10), &point->x) ||
		!read_coordinate(in, span_field(in->line, 10, 10), &point->y) ||
		!read_coordinate(in, span_field(in->line, 20, 10), &point->z) ||
		!ctab_set_symbol(in, i, span_field(in->line, 30, 4)) || !read_mass_and_charge(in, atom) ||
		!read_field(in, 39, "a parity", 0, LARGEST_FIELD, &drawn->parity) ||
		!read_field(in, 42, "a hydrogen count", 0, MAX_HYDROGENS, &hydrogens) ||
		!read_field(in, 45, "a stereo flag", 0, LARGEST_FIELD, &drawn->stereo_matters) ||
		!read_field(in, 48, "a valence", 0, ZERO_VALENCE, &drawn->valence) ||
		!read_field(in, 60, "an atom map", 0, LARGEST_FIELD, &atom->map))
		return false;
	drawn->least_hydrogens = hydrogens == 1 ? COUNT_ZERO : MAX_OF(hydrogens - 1, 0);
	if (hydrogens == 0 && span_is(span_field(in->line, 51, 3), "1"))
		drawn->least_hydrogens = COUNT_ZERO;
	drawn->valence = drawn->valence == ZERO_VALENCE ? COUNT_ZERO : drawn->valence;
	return true;
}

static bool
read_bond(CtabReader *in, int i)
{
	CtabBond *bond = &in->ctab->bonds[i];
	Edge ends;

	return reader_next_line(in, "a bond") && read_atom_number(in, 0, &ends.from) &&
		   read_atom_number(in, 3, &ends.to) &&
		   ctab_set_bond(in, i, ends, span_field(in->line, 6, 3)) &&
		   read_field(in, 9, "a stereo code", 0, LARGEST_FIELD, &bond->mark) &&
		   read_field(in, 15, "a topology", TOPOLOGY_EITHER, TOPOLOGY_CHAIN, &bond->topology);
}

static void
forget_charge_codes(CtabReader *in, Properties *properties)
{
	Draft *draft = &in->ctab->draft;

	for (int i = 0; !properties->overrule_charges && i < draft->graph.node_count; i++)
	{
		draft->atoms[i].radicals = 0;
		if (!in->ctab->atoms[i].charge_is_final)
			draft->atoms[i].charge = 0;
	}
	properties->overrule_charges = true;
}

static bool
read_atom_value(CtabReader *in, Span name, int i, Span field)
{
	Atom *atom = &in->ctab->draft.atoms[i];
	AtomAnnotation *drawn = &in->ctab->atoms[i];
	int value;
	bool ok;

	if (span_is(name, "SUB") || span_is(name, "RBC"))
		return read_limited(in, field, "a count", COUNT_AS_DRAWN, MAX_DEGREE,
							span_is(name, "SUB") ? &drawn->substituents : &drawn->ring_bonds);
	if (span_is(name, "UNS"))
		return read_integer(in, field, "0 or 1", 0, 1, &drawn->unsaturated);
	if (span_is(name, "RGP"))
		return ctab_set_r_group(in, i, field);
	if (span_is(name, "ZCH"))
		return ctab_set_final_charge(in, i, field);
	if (span_is(name, "HYD"))
		return ctab_set_hydrogens(in, i, field);
	if (span_is(name, "APO"))
		return span_is(field, "0") || reader_refuse(in, "Attachment points");
	if (span_is(name, "CHG"))
	{
		ok = read_limited(in, field, "a charge", -MAX_CHARGE, MAX_CHARGE, &value);
		if (!drawn->charge_is_final)
			atom->charge = (int16_t) value;
	}
	else if (span_is(name, "RAD"))
	{
		ok = read_integer(in, field, "a radical code", 0, 3, &value);
		atom->radicals = radical_electrons(value);
	}
	else
	{
		ok = read_limited(in, field, "a mass", 0, MAX_ISOTOPE, &value);
		atom->isotope = (uint16_t) value;
	}
	return ok;
}

/* Programs disagree on the columns of property lines, so those are read as words. */
static Span
take_word(Span *rest)
{
	Span word = {rest->chars, 0};

	while (word.length < rest->length && word.chars[word.length] != ' ' &&
		   word.chars[word.length] != '\t')
		word.length++;
	*rest = span_from(*rest, word.length);
	return word;
}

static bool
take_number(CtabReader *in, Span *rest, const char *what, int high, int *number)
{
	return read_integer(in, take_word(rest), what, 1, high, number);
}

static bool
take_atom(CtabReader *in, Span *rest, int *atom)
{
	bool ok = take_number(in, rest, "an atom's number", in->ctab->draft.graph.node_count, atom);

	--*atom;
	return ok;
}

static bool
take_count(CtabReader *in, Span *rest, int *count)
{
	return read_integer(in, take_word(rest), "a count", 0, LARGEST_FIELD, count);
}

static bool
read_atom_values(CtabReader *in, Span name, Span rest)
{
	int count;
	int atom;

	if (!take_count(in, &rest, &count))
		return false;
	while (count-- > 0)
	{
		if (!take_atom(in, &rest, &atom))
			return false;
		if (rest.length == 0)
			return reader_invalid(in, "a value", rest);
		if (!read_atom_value(in, name, atom, take_word(&rest)))
			return false;
	}
	return true;
}

/* "M  ALS" has the atom, the count, T or F and symbols; the older list block has atomic numbers. */
static bool
read_atom_list(CtabReader *in, Span rest, bool by_number)
{
	TextBuffer list = {in->arena};
	bool excluded = false;
	int count;
	int atom;

	if (!take_atom(in, &rest, &atom))
		return false;
	if (by_number)
		excluded = span_is(take_word(&rest), "T");
	if (!take_count(in, &rest, &count))
		return false;
	if (!by_number)
		excluded = span_is(take_word(&rest), "T");
	while (count-- > 0)
	{
		int element = 0;
		Span symbol;

		if (by_number && !take_number(in, &rest, "an atomic number", ELEMENT_COUNT - 1, &element))
			return false;
		symbol = by_number
					 ? (Span){elements[element].symbol, (int) strlen(elements[element].symbol)}
					 : take_word(&rest);
		if (!ctab_add_choice(in, &list, symbol, excluded))
			return false;
	}
	ctab_set_choices(in, atom, &list);
	return true;
}

static bool
take_group(CtabReader *in, Span *rest, Properties *properties, NumberedGroup **group)
{
	int number;

	if (!take_number(in, rest, "a group's number", LARGEST_FIELD, &number))
		return false;
	if (properties->groups == NULL)
		properties->groups = ARENA_ZEROS(in->arena, NumberedGroup *, LARGEST_FIELD + 1);
	if (properties->groups[number] == NULL)
	{
		Span none = span_of("");

		properties->groups[number] = ARENA_ARRAY(in->arena, NumberedGroup, 1);
		*properties->groups[number] = (NumberedGroup){
			.bracket = {in->line_number, none, none, none, none, none}, .bonds = none};
	}
	properties->last_group = MAX_OF(properties->last_group, number);
	*group = properties->groups[number];
	return true;
}

/* After its count, which some programs get wrong, a line has pairs of a group and a word. */
static bool
read_group_words(CtabReader *in, Span name, Span rest, Properties *properties)
{
	NumberedGroup *group;

	for (take_word(&rest); rest.length > 0;)
	{
		host_tick(&in->ticks);
		if (!take_group(in, &rest, properties, &group))
			return false;
		*(span_is(name, "STY")	 ? &group->bracket.type
		  : span_is(name, "SST") ? &group->bracket.subtype
		  : span_is(name, "SCN") ? &group->bracket.linkage
								 : &group->bracket.component_number) = take_word(&rest);
	}
	return true;
}

/* A count and bonds, each with its true order if "has_orders", and otherwise of order zero. */
static bool
read_bond_orders(CtabReader *in, Span rest, bool has_orders)
{
	int order = TYPE_ZERO;
	int count;
	int bond;

	if (!take_count(in, &rest, &count))
		return false;
	while (count-- > 0)
	{
		if (!take_number(in, &rest, "a bond's number", in->ctab->draft.graph.edge_count, &bond) ||
			(has_orders &&
			 !read_integer(in, take_word(&rest), "a bond order", TYPE_ZERO, TYPE_TRIPLE, &order)))
			return false;
		ctab_set_bond_type(in->ctab, bond - 1, (BondType) order);
	}
	return true;
}

static bool
finish_groups(CtabReader *in, const Properties *properties)
{
	for (int number = 1; number <= properties->last_group; number++)
	{
		const NumberedGroup *group = properties->groups[number];

		if (group == NULL)
			continue;
		if (group->data.field == DATA_ZERO_ORDER_BONDS &&
			!read_bond_orders(in, group->bonds, false))
			return false;
		ctab_add_bracket(in, &group->bracket, &group->data);
	}
	return true;
}

static bool
read_group_atoms(CtabReader *in, Span rest, DataGroup *group)
{
	int count;

	if (!take_count(in, &rest, &count))
		return false;
	for (; count > 0 && rest.length > 0; count--)
	{
		if (!take_atom(
				in, &rest,
				ARENA_PUSH(in->arena, group->atoms, group->atom_count, group->atom_capacity)))
			return false;
	}
	return true;
}

static bool
read_group_data(CtabReader *in, DataGroup *group, Span rest, bool is_last, TextBuffer *data)
{
	bool ok;

	for (int i = 0; group->field != DATA_OTHER && i < rest.length; i++)
		text_add_char(data, rest.chars[i]);
	if (!is_last || group->field == DATA_OTHER)
		return true;
	ok = ctab_apply_data(in, group, span_of(text_finish(data)));
	data->length = 0;
	group->atom_count = 0;
	return ok;
}

static bool
read_group_line(CtabReader *in, Span name, Span rest, Properties *properties)
{
	NumberedGroup *numbered;
	DataGroup *group;

	if (!take_group(in, &rest, properties, &numbered))
		return false;
	group = &numbered->data;
	if (span_is(name, "SMT") || span_is(name, "SBL"))
	{
		*(span_is(name, "SMT") ? &numbered->bracket.label : &numbered->bonds) = rest;
		return true;
	}
	if (span_is(name, "SCD") || span_is(name, "SED"))
		return read_group_data(in, group, rest, span_is(name, "SED"), &properties->data);
	if (span_is(name, "SDT"))
	{
		group->field = data_field_named(take_word(&rest));
		if (data_field_named(span_field(in->line, 63, 2)) == DATA_SMARTS)
			group->field = DATA_SMARTS;
		return true;
	}
	return read_group_atoms(in, rest, group);
}

static bool
is_one_of(Span name, const char *names)
{
	for (; *names != '\0'; names += strspn(names + 3, " ") + 3)
	{
		if (name.length == 3 && memcmp(name.chars, names, 3) == 0)
			return true;
	}
	return false;
}

static bool
read_property(CtabReader *in, Span name, Span rest, Properties *properties)
{
	int atom;

	if (is_one_of(name, "CHG RAD"))
		forget_charge_codes(in, properties);
	if (is_one_of(name, "CHG RAD ISO RGP SUB RBC UNS ZCH HYD APO"))
		return read_atom_values(in, name, rest);
	if (is_one_of(name, "SAL SBL SMT SDT SCD SED"))
		return read_group_line(in, name, rest, properties);
	if (span_is(name, "ALS"))
		return read_atom_list(in, rest, false);
	if (is_one_of(name, "STY SST SCN SNC"))
		return read_group_words(in, name, rest, properties);
	if (span_is(name, "MRV") && span_is(take_word(&rest), "SMA"))
		return take_atom(in, &rest, &atom) &&
			   ctab_apply_data(in, &(DataGroup){DATA_SMARTS, &atom, 1}, rest);
	if (span_is(name, "V30"))
		return reader_invalid(in, "a V2000 property", in->line);
	if (span_is(name, "$3D"))
		return reader_refuse(in, "3D query features");
	if (span_is(name, "LIN"))
		return reader_refuse(in, "Link nodes");
	if (span_is(name, "LOG"))
		return reader_refuse(in, "R-group definitions");
	return !span_is(name, "ZBO") || read_bond_orders(in, rest, true);
}

/* The text is on the next line. */
static bool
read_alias(CtabReader *in)
{
	Span rest = span_from(in->line, 1);
	int atom;

	if (!take_atom(in, &rest, &atom) || !reader_next_line(in, "an alias"))
		return false;
	in->ctab->atoms[atom].label = span_from(in->line, 0);
	return true;
}

/* A "G" line names atoms that are all there, on the next line.  "S  SKP" says how many to skip. */
static bool
skip_annotation(CtabReader *in)
{
	int lines = span_starts_with(in->line, "G  ");
	Span rest = span_from(in->line, 0);

	if (span_starts_with(in->line, "S  SKP") &&
		!read_field(in, 6, "a count", 0, LARGEST_FIELD, &lines))
		return false;
	if (rest.length > 0 && strchr("AGSV", rest.chars[0]) == NULL)
	{
		take_word(&rest);
		if (span_starts_with(rest, "T ") || span_starts_with(rest, "F "))
			return read_atom_list(in, span_from(in->line, 0), true);
		return reader_invalid(in, "a property or \"M  END\"", in->line);
	}
	while (lines-- > 0)
	{
		if (!reader_next_line(in, "\"M  END\""))
			return false;
	}
	return true;
}

static Span
in_capitals(Span name, char *buffer, int size)
{
	for (int i = 0; i < MIN_OF(name.length, size); i++)
		buffer[i] = ascii_capital(name.chars[i]);
	return (Span){buffer, name.length};
}

static bool
read_properties(CtabReader *in)
{
	Properties properties = {.data = {in->arena}};

	while (reader_next_line(in, "\"M  END\""))
	{
		Span rest = span_from(in->line, 1);
		char capitals[3];
		Span name = in_capitals(span_field(rest, 0, sizeof(capitals)), capitals, sizeof(capitals));

		if (!span_starts_with(in->line, "M "))
		{
			if (!(span_starts_with(in->line, "A ") ? read_alias(in) : skip_annotation(in)))
				return false;
		}
		else if (span_is(name, "END"))
			return finish_groups(in, &properties);
		else if (!read_property(in, name, span_from(rest, 3), &properties))
			return false;
	}
	return false;
}

bool
read_v2000(CtabReader *in)
{
	int atom_count;
	int bond_count;

	if (span_field(in->line, 0, 3).length == 0)
		return reader_invalid(in, "the number of atoms", in->line);
	if (!read_field(in, 0, "the number of atoms", 0, LARGEST_FIELD, &atom_count) ||
		!read_field(in, 3, "the number of bonds", 0, LARGEST_FIELD, &bond_count))
		return false;
	ctab_allocate(in, atom_count, bond_count);
	for (int atom = 0; atom < atom_count; atom++)
	{
		if (!read_atom(in, atom))
			return false;
	}
	for (int bond = 0; bond < bond_count; bond++)
	{
		if (!read_bond(in, bond))
			return false;
	}
	return read_properties(in);
}
