/*
 * Reaction SMILES: "reactants>agents>products", and then perhaps a CXSMILES block and a name.
 *
 * The text is cut at its dots into fragments, and each is read as a SMILES.  A fragment is a
 * molecule unless brackets or the block's field "f" tie it to others, as in "([Na+].[Cl-])>>" and
 * "[Na+].[Cl-]>> |f:0.1|".  The block counts atoms and bonds through the whole text, so it is
 * applied to all fragments joined into one draft.
 */
#include "react/reaction_text.h"

#include "chem/smiles/cxsmiles.h"
#include "chem/smiles/smiles.h"
#include "react/reaction_build.h"

typedef struct SmilesFragment
{
	Span text;
	ReactionRole role;
	int index; /* of its molecule, among those of its role */
	int next;  /* the next fragment of its molecule, or 0 */
	bool follows_another;
	Draft draft;
} SmilesFragment;

typedef struct ReactionReader
{
	Scanner scanner;
	SmilesFragment *fragments;
	int *molecules; /* union-find over the fragments; a root is its molecule's first */
	int count;
	int capacity;
	uint32_t ticks;
} ReactionReader;

/* Up to a dot or a bracket that is not its own, a blank, or a ">" that ends no dative bond. */
static const char *
end_of_fragment(const char *at, bool in_brackets)
{
	const char *start = at;
	int depth = 0;

	for (;; at++)
	{
		at += strcspn(at, "().> \t\n\v\f\r");
		if (*at == '(')
			depth++;
		else if (*at == ')' && (depth > 0 || !in_brackets))
			depth -= depth > 0;
		else if (*at != '>' || at == start || at[-1] != '-')
			return at;
	}
}

static bool
cut_fragment(ReactionReader *in, ReactionRole role, int index, bool in_brackets, bool follows)
{
	Scanner *scanner = &in->scanner;
	Span text = span_between(scanner->at, end_of_fragment(scanner->at, in_brackets));

	host_tick(&in->ticks);
	if (text.length == 0)
		return scanner_unexpected(scanner, "an atom");
	if (in->count == MAX_REACTION_ATOMS)
		return report_atom_limit(scanner->problem);
	*ARENA_PUSH(scanner->arena, in->fragments, in->count, in->capacity) =
		(SmilesFragment){text, role, index, .follows_another = follows};
	scanner->at = span_end(text);
	return true;
}

/* Takes a separator, with the blanks that people put around it. */
static bool
take_separator(Scanner *scanner, char separator)
{
	const char *at = scanner->at;

	while (*at == ' ')
		at++;
	if (*at != separator)
		return false;
	for (at++; *at == ' ';)
		at++;
	scanner->at = at;
	return true;
}

static bool
cut_molecule(ReactionReader *in, ReactionRole role, int index)
{
	Scanner *scanner = &in->scanner;
	bool in_brackets = scanner_take(scanner, '(');

	if (!cut_fragment(in, role, index, in_brackets, false))
		return false;
	while (in_brackets && take_separator(scanner, '.'))
	{
		if (!cut_fragment(in, role, index, true, true))
			return false;
	}
	return !in_brackets || scanner_take(scanner, ')') || scanner_unexpected(scanner, "\")\"");
}

static bool
cut_role(ReactionReader *in, ReactionRole role)
{
	Scanner *scanner = &in->scanner;
	int index = 0;

	if (*scanner->at == '\0' || *scanner->at == '>' || *scanner->at == '|' ||
		is_blank(*scanner->at))
		return true;
	do
	{
		if (!cut_molecule(in, role, index))
			return problem_in_molecule(scanner->problem, role, index);
		index++;
	} while (take_separator(scanner, '.'));
	return true;
}

static bool
report_separator(Scanner *scanner, const char *expected)
{
	scanner_skip_blanks(scanner);
	scanner_unexpected(scanner, expected);
	return problem_hint(scanner->problem,
						"Write reactants>>products or reactants>agents>products, with dots "
						"between the molecules.");
}

static bool
cut_text(ReactionReader *in)
{
	Scanner *scanner = &in->scanner;
	const char *next;

	scanner_skip_blanks(scanner);
	for (int role = 0; role < REACTION_ROLES; role++)
	{
		if (role > 0 && !take_separator(scanner, '>'))
			return report_separator(scanner, "\">\"");
		if (!cut_role(in, (ReactionRole) role))
			return false;
	}

	/* What looks like a further product must not pass for a name. */
	next = scanner->at + strspn(scanner->at, " ");
	if (*next == '>' || *next == '+' || (next == scanner->at && *next > ' ' && *next != '|'))
		return report_separator(scanner, "the end of the reaction");
	return true;
}

static bool
blame(const ReactionReader *in, const SmilesFragment *fragment)
{
	return problem_in_molecule(in->scanner.problem, fragment->role, fragment->index);
}

static bool
read_fragment(ReactionReader *in, SmilesFragment *fragment)
{
	Arena *arena = in->scanner.arena;
	size_t offset = fragment->text.chars - in->scanner.text;
	AtomAnnotation *none;
	char *padded;

	if (smiles_read(span_copy(fragment->text, arena), arena, in->scanner.problem, &fragment->draft,
					&none))
	{
		for (int atom = 0; atom < fragment->draft.graph.node_count; atom++)
			fragment->draft.atoms[atom].position += (int) offset;
		return true;
	}

	/* Once more behind blanks, for a report that counts characters from the reaction's first. */
	padded = span_copy(span_between(in->scanner.text, span_end(fragment->text)), arena);
	smiles_read(memset(padded, ' ', offset), arena, in->scanner.problem, &fragment->draft, &none);
	return blame(in, fragment);
}

static void
append_draft(Draft *whole, const Draft *part)
{
	Graph *graph = &whole->graph;

	for (int bond = 0; bond < part->graph.edge_count; bond++)
	{
		Edge edge = part->graph.edges[bond];

		whole->bonds[graph->edge_count] = part->bonds[bond];
		graph->edges[graph->edge_count++] =
			(Edge){edge.from + graph->node_count, edge.to + graph->node_count};
	}
	for (int atom = 0; atom < part->graph.node_count; atom++)
	{
		whole->atoms[graph->node_count++] = part->atoms[atom];
		whole->has_stereo_groups |= part->atoms[atom].group != 0;
	}
}

/* The fragment after one: in the whole text, or in its molecule.  0 after the last. */
static int
next_fragment(const ReactionReader *in, int i, bool of_text)
{
	return of_text ? (i + 1) % in->count : in->fragments[i].next;
}

static Draft
join_fragments(const ReactionReader *in, int first, bool of_text)
{
	Arena *arena = in->scanner.arena;
	Draft whole = {.arena = arena, .problem = in->scanner.problem};
	int atom_count = 0;
	int bond_count = 0;
	int i = first;

	do
	{
		atom_count += in->fragments[i].draft.graph.node_count;
		bond_count += in->fragments[i].draft.graph.edge_count;
	} while ((i = next_fragment(in, i, of_text)) != 0);
	whole.atoms = ARENA_ARRAY(arena, Atom, atom_count);
	whole.bonds = ARENA_ARRAY(arena, Bond, bond_count);
	whole.graph.edges = ARENA_ARRAY(arena, Edge, bond_count);
	i = first;
	do
		append_draft(&whole, &in->fragments[i].draft);
	while ((i = next_fragment(in, i, of_text)) != 0);
	graph_link(&whole.graph, arena);
	return whole;
}

static void
unite(ReactionReader *in, int a, int b)
{
	a = find_root(in->molecules, a);
	b = find_root(in->molecules, b);
	in->molecules[MAX_OF(a, b)] = MIN_OF(a, b);
}

static bool
read_fragment_group(ReactionReader *in, Scanner *scanner)
{
	int first = -1;

	do
	{
		int position = scanner_position(scanner);
		int i;

		host_tick(&in->ticks);
		if (!scanner_read_code(scanner, "index", MAX_BONDS, &i))
			return false;
		if (i >= in->count)
			return problem_report(scanner->problem, PROBLEM_INVALID,
								  "The index at character %d names no fragment.", position);
		first = first < 0 ? i : first;
		if (in->fragments[i].role != in->fragments[first].role)
			return problem_report(scanner->problem, PROBLEM_INVALID,
								  "The fragment named at character %d is not among the %ss, as the "
								  "first of its group is.",
								  position, role_name(in->fragments[first].role));
		unite(in, first, i);
	} while (scanner_take(scanner, '.'));
	return true;
}

/* A molecule's reader passes over the field "f".  Labels, between "$" signs, may hold any text. */
static bool
read_fragment_groups(ReactionReader *in, const char *block, const char *end)
{
	Scanner scanner = in->scanner;
	bool in_labels = false;

	for (scanner.at = block; scanner.at < end;)
	{
		char before = *scanner.at++;

		in_labels ^= before == '$';
		if (in_labels || strchr("|, ", before) == NULL || strncmp(scanner.at, "f:", 2) != 0 ||
			scanner.at == end)
			continue;
		scanner.at += strlen("f:");
		do
		{
			if (!read_fragment_group(in, &scanner))
				return false;
		} while (scanner.at[0] == ',' && is_decimal_digit(scanner.at[1]) &&
				 scanner_take(&scanner, ','));
	}
	return true;
}

static bool
read_block(ReactionReader *in)
{
	const char *start = in->scanner.at;
	Draft whole = {.arena = in->scanner.arena, .problem = in->scanner.problem};
	CxBlock block;

	if (in->count > 0)
		whole = join_fragments(in, 0, true);
	if (!cxsmiles_read(&in->scanner, &whole, &block) || !cxsmiles_apply_drawing(&whole, &block))
		return false;
	for (int i = 0, atom = 0, bond = 0; i < in->count; i++)
	{
		Draft *draft = &in->fragments[i].draft;

		draft->atoms = whole.atoms + atom;
		draft->bonds = whole.bonds + bond;
		if (!annotations_apply_to_molecule(draft, block.atoms + atom))
			return blame(in, &in->fragments[i]);
		atom += draft->graph.node_count;
		bond += draft->graph.edge_count;
	}
	return read_fragment_groups(in, start, in->scanner.at);
}

static bool
read_fragments(ReactionReader *in)
{
	int atom_count = 0;

	in->molecules = ARENA_ARRAY(in->scanner.arena, int, in->count);
	for (int i = 0; i < in->count; i++)
	{
		in->molecules[i] = in->fragments[i].follows_another ? in->molecules[i - 1] : i;
		if (!read_fragment(in, &in->fragments[i]))
			return false;
		atom_count += in->fragments[i].draft.graph.node_count;
		if (atom_count > MAX_ATOMS)
			return report_atom_limit(in->scanner.problem);
	}
	return true;
}

/* Chains each molecule's fragments in the order of the text. */
static void
link_molecules(ReactionReader *in)
{
	for (int i = in->count - 1; i > 0; i--)
	{
		SmilesFragment *first = &in->fragments[find_root(in->molecules, i)];

		if (first == &in->fragments[i])
			continue;
		in->fragments[i].next = first->next;
		first->next = i;
	}
}

bool
reaction_from_smiles(const char *text, Arena *arena, Problem *problem, Reaction *reaction)
{
	ReactionReader in = {{text, text, arena, problem}};
	ReactionBuilder builder = {arena, problem};
	bool has_block;

	if (!cut_text(&in) || !read_fragments(&in))
		return false;
	has_block = cxsmiles_follows(&in.scanner);
	if ((has_block && !read_block(&in)) || !scanner_skip_name(&in.scanner))
		return false;
	link_molecules(&in);
	for (int i = 0; i < in.count; i++)
	{
		SmilesFragment *fragment = &in.fragments[i];

		if (in.molecules[i] != i)
			continue;
		if (has_block || fragment->next != 0)
			fragment->draft = join_fragments(&in, i, false);
		if (!reaction_add_draft(&builder, fragment->role, &fragment->draft))
			return blame(&in, fragment);
	}
	return reaction_finish(&builder, reaction);
}
