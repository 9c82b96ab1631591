/*
 * An RXN file becomes a transform by way of SMARTS, each of its molfiles read as a query.
 *
 * A drawing shows a product as it is, but a SMARTS keeps from the reactant all that it does not
 * state.  So where a mapped atom is drawn with another charge or other bonds, its SMARTS gets
 * "H{0-}", which leaves its hydrogens to its valence, and "+0" if it has lost its charge.  An atom
 * that is flagged to invert gets marks that say so.
 */
#include <stdlib.h>

#include "base/lines.h"
#include "base/text_buffer.h"
#include "match/profile.h"
#include "react/rxn.h"
#include "react/transform/transform_amend.h"

/* Columns of a V2000 atom line: the decimal point of x, the map number, and the inversion flag. */
#define V2000_POINT_AT 5
#define V2000_MAP_AT 60
#define V2000_INVERSION_AT 63

/* "M", "V30", the atom's number, its type, x, y and z. */
#define V3000_FIELDS_BEFORE_MAP 7

/* The query reader counts lines from the start of the molfile, and the user from that of the file.
 */
static void
shift_reported_lines(Problem *problem, int shift, Arena *arena)
{
	TextBuffer shifted = {arena};
	char *rest = problem->detail;
	const char *hint = problem->hint;

	for (char *word; (word = strstr(rest, "ine ")) != NULL;)
	{
		char *number = word + strlen("ine ");

		text_add_format(&shifted, "%.*s", (int) (number - rest), rest);
		rest = number;
		if (*number >= '0' && *number <= '9')
			text_add_number(&shifted, (unsigned) strtoul(number, &rest, 10) + shift);
	}
	text_add(&shifted, rest);
	problem_report(problem, problem->kind, "%s", text_finish(&shifted));
	problem_hint(problem, hint);
}

static bool
add_molecule(TextBuffer *smarts, const RxnTable *table, Problem *problem)
{
	Pattern pattern;
	const char *text = pattern_from_molfile(table->molfile, smarts->arena, problem, &pattern);
	const char *block;

	if (text == NULL)
	{
		shift_reported_lines(problem, table->first_line - 1, smarts->arena);
		return problem_in_molecule(problem, table->role, table->index);
	}

	/* A transform has no block.  Without its field, an "AH" matches only an atom. */
	block = text + strcspn(text, " ");
	if (strstr(block, "twist") != NULL || strstr(block, "Z:") != NULL ||
		strstr(block, "H:") != NULL)
	{
		problem_report(problem, PROBLEM_UNSUPPORTED,
					   "A transform cannot hold an atropisomer or a zero-order bond.");
		return problem_in_molecule(problem, table->role, table->index);
	}
	text = span_copy(span_between(text, block), smarts->arena);

	/* Editors write an empty table for an empty side. */
	if (*text == '\0')
		return true;
	if (smarts->length > 0 && smarts->chars[smarts->length - 1] != '>')
		text_add_char(smarts, '.');
	text_add_format(smarts, strchr(text, '.') != NULL ? "(%s)" : "%s", text);
	return true;
}

static int
drawn_charge(const TransformMolecule *molecule, int atom)
{
	int charge = stated_fact(molecule, atom, FACT_CHARGE);

	return charge != UNSTATED ? charge : 0;
}

/* Differs between two atoms whose bonds differ in kind. */
static uint64_t
bond_tally(const TransformMolecule *molecule, int atom)
{
	const Notation *notation = &molecule->written.notation;
	uint64_t tally = 0;

	for_each_link (link, &notation->graph, atom)
		tally += (uint64_t) 1 << 8 * (bond_set_kind(written_set(&notation->bonds[link->edge])) % 8);
	return tally;
}

static Amendment
state_drawn_changes(const MappedPair *pair, const void *state)
{
	int charge = drawn_charge(pair->product, pair->to);
	bool keeps_degree = graph_degree(&pair->reactant->written.notation.graph, pair->from) ==
						graph_degree(&pair->product->written.notation.graph, pair->to);

	(void) state;
	if (pair->product->written.atoms[pair->to].names_hydrogen)
		return (Amendment){NULL};
	if (drawn_charge(pair->reactant, pair->from) != charge)
		return (Amendment){.product = charge == 0 ? ";+0;H{0-}" : ";H{0-}"};
	if (keeps_degree &&
		bond_tally(pair->reactant, pair->from) != bond_tally(pair->product, pair->to))
		return (Amendment){.product = ";H{0-}"};
	return (Amendment){NULL};
}

/* The map numbers of the atoms that are flagged to invert. */
typedef struct Inversions
{
	int *maps;
	int count;
	int capacity;
} Inversions;

static int
number_in_columns(const char *line, int start)
{
	char field[4] = {line[start], line[start + 1], line[start + 2]};

	return (int) strtol(field, NULL, 10);
}

/* The map number of an atom line with the flag, and otherwise 0. */
static int
inverting_map(const char *start, size_t length, Arena *arena)
{
	char *line = memcpy(arena_fill(arena, length + 4, 0), start, length);
	const char *field = line;

	if (strncmp(line, "M  V30 ", 7) != 0)
		return length > V2000_INVERSION_AT && line[V2000_POINT_AT] == '.' &&
					   number_in_columns(line, V2000_INVERSION_AT) == 1
				   ? number_in_columns(line, V2000_MAP_AT)
				   : 0;
	if (strstr(line, " INVRET=1") == NULL)
		return 0;
	for (int i = 0; i < V3000_FIELDS_BEFORE_MAP; i++)
	{
		field += strcspn(field, " ");
		field += strspn(field, " ");
	}
	return (int) strtol(field, NULL, 10);
}

static void
list_inversions(const char *molfile, Inversions *inversions, Arena *arena)
{
	for (const char *line = molfile; *line != '\0'; line += strspn(line, "\r\n"))
	{
		size_t length = strcspn(line, "\r\n");
		int map = inverting_map(line, length, arena);

		if (map != 0)
			*ARENA_PUSH(arena, inversions->maps, inversions->count, inversions->capacity) = map;
		line += length;
	}
}

/* Wedges on either side say more than a flag does. */
static Amendment
state_inversion(const MappedPair *pair, const void *state)
{
	const Inversions *inversions = state;

	if (pair->reactant->written.atoms[pair->from].has_chirality ||
		pair->product->written.atoms[pair->to].has_chirality)
		return (Amendment){NULL};
	host_check_cancel();
	for (int i = 0; i < inversions->count; i++)
	{
		if (inversions->maps[i] == pair->map)
			return marks_for_change(pair, CENTRE_INVERTED, true);
	}
	return (Amendment){NULL};
}

static bool
amend(Transform *transform, Amender amender, const void *state, Arena *arena, Problem *problem)
{
	return transform_from_smarts(transform_amended(transform, amender, state, arena), arena,
								 problem, transform);
}

bool
transform_from_rxn(const char *text, Arena *arena, Problem *problem, Transform *transform)
{
	TextBuffer smarts = {arena};
	Inversions inversions = {NULL};
	RxnFile file;

	if (!rxn_split(text, 1, arena, problem, &file))
		return false;
	for (int role = 0; role < REACTION_ROLES; role++)
	{
		text_add(&smarts, role != ROLE_REACTANT ? ">" : "");
		for (int i = 0; i < file.count; i++)
		{
			const RxnTable *table = &file.tables[i];

			if ((int) table->role == role && !add_molecule(&smarts, table, problem))
				return false;
		}
	}
	for (int i = 0; i < file.count; i++)
		list_inversions(file.tables[i].molfile, &inversions, arena);
	return transform_from_smarts(text_finish(&smarts), arena, problem, transform) &&
		   amend(transform, state_drawn_changes, NULL, arena, problem) &&
		   amend(transform, state_inversion, &inversions, arena, problem);
}
