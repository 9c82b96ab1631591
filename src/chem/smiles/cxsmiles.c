#include "chem/smiles/cxsmiles.h"

#include "chem/perceive/stereo_groups.h"

static bool
take_prefix(Scanner *scanner, const char *prefix)
{
	size_t length = strlen(prefix);

	if (strncmp(scanner->at, prefix, length) != 0)
		return false;
	scanner->at += length;
	return true;
}

static bool
take_list_comma(Scanner *scanner)
{
	return scanner->at[0] == ',' && scanner->at[1] >= '0' && scanner->at[1] <= '9' &&
		   scanner_take(scanner, ',');
}

static bool
read_index(Scanner *scanner, const char *item, int count, int *index)
{
	int position = scanner_position(scanner);

	return scanner_read_number(scanner, "index", MAX_BONDS, index) &&
		   (*index < count ||
			problem_report(scanner->problem, PROBLEM_INVALID,
						   "The index at character %d names no %s.", position, item));
}

static bool
read_atom_index(Scanner *scanner, const Draft *draft, int *atom)
{
	return read_index(scanner, "atom", draft->graph.node_count, atom);
}

static bool
read_bond_index(Scanner *scanner, const Draft *draft, int *bond)
{
	return read_index(scanner, "bond", draft->graph.edge_count, bond);
}

static bool
read_radicals(Scanner *scanner, Draft *draft)
{
	static const uint8_t electrons_by_code[] = {0, 1, 2, 2, 2, 3, 3, 3};
	int code;
	int atom;

	if (!scanner_read_number(scanner, "radical code", COUNT_OF(electrons_by_code) - 1, &code))
		return false;
	if (!scanner_take(scanner, ':'))
		return scanner_unexpected(scanner, "\":\"");
	do
	{
		if (!read_atom_index(scanner, draft, &atom))
			return false;
		draft->atoms[atom].radicals = electrons_by_code[code];
	} while (take_list_comma(scanner));
	return true;
}

/* The fields refer to the lowest-numbered substituents, just as a Parity does. */
static bool
read_bond_parities(Scanner *scanner, Draft *draft, Parity parity)
{
	int bond;

	do
	{
		if (!read_bond_index(scanner, draft, &bond))
			return false;
		if (draft->bonds[bond].kind == BOND_DOUBLE)
			draft->bonds[bond].parity = parity;
	} while (take_list_comma(scanner));
	return true;
}

static bool
read_dative_bonds(Scanner *scanner, Draft *draft)
{
	do
	{
		int position = scanner_position(scanner);
		int donor;
		int bond;
		Edge edge;

		if (!read_atom_index(scanner, draft, &donor))
			return false;
		if (!scanner_take(scanner, '.'))
			return scanner_unexpected(scanner, "\".\"");
		if (!read_bond_index(scanner, draft, &bond))
			return false;
		edge = draft->graph.edges[bond];
		if (edge.from != donor && edge.to != donor)
			return problem_report(scanner->problem, PROBLEM_INVALID,
								  "The atom named at character %d is not on the bond after it.",
								  position);
		draft->bonds[bond] = (Bond){.kind = edge.from == donor ? BOND_DONATES : BOND_ACCEPTS};
	} while (take_list_comma(scanner));
	return true;
}

static bool
at_stereo_group(const char *field)
{
	return (field[0] == '&' || field[0] == 'o') && field[1] >= '0' && field[1] <= '9';
}

static bool
read_stereo_group(Scanner *scanner, Draft *draft)
{
	bool is_or = *scanner->at++ == 'o';
	int number;
	int atom;

	if (!scanner_read_number(scanner, "group number", MAX_STEREO_GROUP_NUMBER, &number))
		return false;
	if (!scanner_take(scanner, ':'))
		return scanner_unexpected(scanner, "\":\"");
	do
	{
		if (!read_atom_index(scanner, draft, &atom) ||
			!draft_join_group(draft, atom, stereo_group(is_or, number)))
			return false;
	} while (take_list_comma(scanner));
	return true;
}

/* What a field says that a value cannot hold, or NULL. */
static const char *
unsupported_feature(const char *field)
{
	static const char *const features[][2] = {
		{"Sg:", "Polymer and mixture groups"},
		{"LN:", "Link nodes"},
		{"m:", "Multi-centre bonds"},
		{"RG:", "R-group definitions"},
		{"H:", "Hydrogen bonds"},
		{"Z:", "Zero-order bonds"},
	};

	for (int i = 0; i < COUNT_OF(features); i++)
	{
		if (strncmp(field, features[i][0], strlen(features[i][0])) == 0)
			return features[i][1];
	}
	return NULL;
}

static void
skip_field(Scanner *scanner)
{
	const char *stops = scanner_take(scanner, '$') ? "$" : scanner_take(scanner, '(') ? ")" : "";

	if (*stops != '\0')
		scanner->at += strcspn(scanner->at, stops);
	scanner->at += strcspn(scanner->at, ",|");
}

static bool
read_field(Scanner *scanner, Draft *draft)
{
	const char *feature = unsupported_feature(scanner->at);

	if (feature != NULL)
		return problem_report(scanner->problem, PROBLEM_UNSUPPORTED,
							  "%s (CXSMILES, character %d) are not supported.", feature,
							  scanner_position(scanner));
	if (at_stereo_group(scanner->at))
		return read_stereo_group(scanner, draft);
	if (take_prefix(scanner, "^"))
		return read_radicals(scanner, draft);
	if (take_prefix(scanner, "c:"))
		return read_bond_parities(scanner, draft, PARITY_CIS);
	if (take_prefix(scanner, "t:"))
		return read_bond_parities(scanner, draft, PARITY_TRANS);
	if (take_prefix(scanner, "ctu:"))
		return read_bond_parities(scanner, draft, PARITY_NONE);
	if (take_prefix(scanner, "C:"))
		return read_dative_bonds(scanner, draft);
	skip_field(scanner);
	return true;
}

bool
cxsmiles_read(Scanner *scanner, Draft *draft)
{
	bool is_relative = false;
	bool names_absolute_centres = false;
	uint32_t ticks = 0;

	scanner->at++;
	do
	{
		host_tick(&ticks);
		is_relative |= strncmp(scanner->at, "r,", 2) == 0 || strncmp(scanner->at, "r|", 2) == 0;
		names_absolute_centres |= strncmp(scanner->at, "a:", 2) == 0;
		if (!read_field(scanner, draft))
			return false;
	} while (scanner_take(scanner, ','));

	/* With no groups to say more, "r" makes the whole molecule a racemate. */
	if (is_relative && !names_absolute_centres && !draft->has_stereo_groups)
	{
		for (int atom = 0; atom < draft->graph.node_count; atom++)
			draft_join_group(draft, atom, stereo_group(false, 1));
	}
	return scanner_take(scanner, '|') ||
		   scanner_unexpected(scanner, "the \"|\" that ends the CXSMILES block");
}
