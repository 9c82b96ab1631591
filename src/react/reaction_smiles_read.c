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
	int next;  /* the next fragment of its molecule, or -1 */
	bool follows_another;
	Draft draft;
	int first_atom; /* in the whole text */
	int first_bond;
} SmilesFragment;

typedef struct ReactionReader
{
	Scanner scanner;
	SmilesFragment *fragments;
	int *molecules; /* union-find over the fragments; a root is its molecule's first */
	int count;
	int capacity;
	uint32_t ticks;
	bool has_block;
	int tildes;
	Draft whole;  /* all fragments, if a block or brackets call for that */
	int *holders; /* by its atom: the fragment */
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
		(SmilesFragment){text, role, index, -1, follows};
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

/* A "~" is a bond whose order the block gives, which the fragment's reader does not see. */
static char *
copy_for_reader(ReactionReader *in, Span text)
{
	char *copy = span_copy(text, in->scanner.arena);

	for (char *at = copy; in->has_block && (at = strchr(at, '~')) != NULL; in->tildes++)
		*at = '-';
	return copy;
}

static bool
read_fragment(ReactionReader *in, SmilesFragment *fragment)
{
	Arena *arena = in->scanner.arena;
	size_t offset = fragment->text.chars - in->scanner.text;
	AtomAnnotation *none;
	char *padded;

	if (smiles_read(copy_for_reader(in, fragment->text), arena, in->scanner.problem,
					&fragment->draft, &none))
	{
		for (int atom = 0; atom < fragment->draft.graph.node_count; atom++)
			fragment->draft.atoms[atom].position += (int) offset;
		return true;
	}

	/* Once more behind blanks, for a report that counts characters from the reaction's first. */
	padded = copy_for_reader(in, span_between(in->scanner.text, span_end(fragment->text)));
	smiles_read(memset(padded, ' ', offset), arena, in->scanner.problem, &fragment->draft, &none);
	return blame(in, fragment);
}

/* Appends a fragment's atoms and bonds, which start at "atom" and "bond" in "source". */
static void
append_fragment(Draft *draft, const Draft *source, int atom, int bond, const Graph *own)
{
	Graph *graph = &draft->graph;

	for (int i = 0; i < own->edge_count; i++)
	{
		draft->bonds[graph->edge_count] = source->bonds[bond + i];
		graph->edges[graph->edge_count++] =
			(Edge){own->edges[i].from + graph->node_count, own->edges[i].to + graph->node_count};
	}
	for (int i = 0; i < own->node_count; i++)
	{
		draft->atoms[graph->node_count++] = source->atoms[atom + i];
		draft->has_stereo_groups |= source->atoms[atom + i].group != 0;
	}
}

/* Copies the arrangements and structural groups whose atoms have new numbers other than -1. */
static void
append_annex(Draft *draft, const Draft *source, const int *numbers)
{
	for (int i = 0; i < source->arrangement_count; i++)
	{
		if (numbers[source->arrangements[i].ends[0]] >= 0)
			draft_add_arrangement(draft, arrangement_renumbered(&source->arrangements[i], numbers));
	}
	for (int i = 0; i < source->sgroup_count; i++)
	{
		const Sgroup *sgroup = &source->sgroups[i];

		if (sgroup->atom_count > 0 && numbers[sgroup->atoms[0]] >= 0)
			draft_add_sgroup(draft, sgroup_renumbered(sgroup, numbers, draft->arena));
	}
}

static Draft
empty_draft(const ReactionReader *in, int atom_count, int bond_count)
{
	Arena *arena = in->scanner.arena;

	return (Draft){.arena = arena,
				   .problem = in->scanner.problem,
				   .graph.edges = ARENA_ARRAY(arena, Edge, bond_count),
				   .atoms = ARENA_ARRAY(arena, Atom, atom_count),
				   .bonds = ARENA_ARRAY(arena, Bond, bond_count)};
}

static void
join_fragments(ReactionReader *in, int atom_count, int bond_count)
{
	int *numbers = ARENA_ARRAY(in->scanner.arena, int, atom_count);

	in->whole = empty_draft(in, atom_count, bond_count);
	in->holders = ARENA_ARRAY(in->scanner.arena, int, atom_count);
	for (int i = 0; i < in->count; i++)
	{
		const Draft *draft = &in->fragments[i].draft;

		for (int atom = 0; atom < draft->graph.node_count; atom++)
		{
			numbers[atom] = in->fragments[i].first_atom + atom;
			in->holders[numbers[atom]] = i;
		}
		append_fragment(&in->whole, draft, 0, 0, &draft->graph);
		append_annex(&in->whole, draft, numbers);
	}
	graph_link(&in->whole.graph, in->scanner.arena);
}

/* The molecule that starts with a fragment, out of the whole text. */
static Draft
extract_molecule(const ReactionReader *in, int first)
{
	const SmilesFragment *fragments = in->fragments;
	int *numbers = ARENA_UNSET(in->scanner.arena,
							   draft_has_annex(&in->whole) ? in->whole.graph.node_count : 0);
	int atom_count = 0;
	int bond_count = 0;
	Draft draft;

	for (int i = first; i >= 0; i = fragments[i].next)
	{
		for (int atom = 0;
			 draft_has_annex(&in->whole) && atom < fragments[i].draft.graph.node_count; atom++)
			numbers[fragments[i].first_atom + atom] = atom_count + atom;
		atom_count += fragments[i].draft.graph.node_count;
		bond_count += fragments[i].draft.graph.edge_count;
	}
	draft = empty_draft(in, atom_count, bond_count);
	for (int i = first; i >= 0; i = fragments[i].next)
		append_fragment(&draft, &in->whole, fragments[i].first_atom, fragments[i].first_bond,
						&fragments[i].draft.graph);
	append_annex(&draft, &in->whole, numbers);
	graph_link(&draft.graph, draft.arena);
	return draft;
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

/* A structural group makes one molecule of the fragments that it touches. */
static bool
unite_sgroup(ReactionReader *in, const Sgroup *sgroup)
{
	for (int i = 0; i < sgroup->atom_count; i++)
	{
		int first = in->holders[sgroup->anchor != NO_ANCHOR ? sgroup->anchor : sgroup->atoms[0]];
		int other = in->holders[sgroup->atoms[i]];

		host_tick(&in->ticks);
		if (in->fragments[first].role != in->fragments[other].role)
			return problem_report(in->scanner.problem, PROBLEM_INVALID,
								  "The atom at character %d is in a group with another role's.",
								  in->whole.atoms[sgroup->atoms[i]].position);
		unite(in, first, other);
	}
	return true;
}

static bool
check_tildes(const ReactionReader *in)
{
	int unnamed = in->tildes;

	for (int bond = 0; bond < in->whole.graph.edge_count; bond++)
		unnamed -= in->whole.bonds[bond].kind == BOND_ZERO;
	return unnamed <= 0 ||
		   problem_report(
			   in->scanner.problem, PROBLEM_INVALID,
			   "The block that ends at character %d leaves a bond \"~\" without an order.",
			   scanner_position(&in->scanner) - 1);
}

static bool
read_block(ReactionReader *in)
{
	const char *start = in->scanner.at;
	CxBlock block;

	if (!cxsmiles_read(&in->scanner, &in->whole, &block))
		return false;
	cxsmiles_apply_drawing(&in->whole, &block);
	for (int i = 0; i < in->count; i++)
	{
		SmilesFragment *fragment = &in->fragments[i];

		fragment->draft.atoms = in->whole.atoms + fragment->first_atom;
		if (!annotations_apply_to_molecule(&fragment->draft, block.atoms + fragment->first_atom))
			return blame(in, fragment);
	}
	for (int i = 0; i < in->whole.sgroup_count; i++)
	{
		if (!unite_sgroup(in, &in->whole.sgroups[i]))
			return false;
	}
	return check_tildes(in) && read_fragment_groups(in, start, in->scanner.at);
}

static bool
read_fragments(ReactionReader *in)
{
	bool has_brackets = false;
	int atom_count = 0;
	int bond_count = 0;

	in->molecules = ARENA_ARRAY(in->scanner.arena, int, in->count);
	for (int i = 0; i < in->count; i++)
	{
		SmilesFragment *fragment = &in->fragments[i];

		in->molecules[i] = fragment->follows_another ? in->molecules[i - 1] : i;
		has_brackets |= fragment->follows_another;
		if (!read_fragment(in, fragment))
			return false;
		fragment->first_atom = atom_count;
		fragment->first_bond = bond_count;
		atom_count += fragment->draft.graph.node_count;
		bond_count += fragment->draft.graph.edge_count;
		if (atom_count > MAX_ATOMS)
			return report_atom_limit(in->scanner.problem);
		if (bond_count > MAX_BONDS)
			return problem_report(in->scanner.problem, PROBLEM_TOO_LARGE,
								  "The reaction passes the limit of %d bonds.", MAX_BONDS);
	}
	if (in->has_block || has_brackets)
		join_fragments(in, atom_count, bond_count);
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

	if (!cut_text(&in))
		return false;
	in.has_block = cxsmiles_follows(&in.scanner);
	if (!read_fragments(&in) || (in.has_block && !read_block(&in)) ||
		!scanner_skip_name(&in.scanner))
		return false;
	link_molecules(&in);
	for (int i = 0; i < in.count; i++)
	{
		SmilesFragment *fragment = &in.fragments[i];

		if (in.molecules[i] != i)
			continue;
		if (in.holders != NULL)
			fragment->draft = extract_molecule(&in, i);
		if (!reaction_add_draft(&builder, fragment->role, &fragment->draft))
			return blame(&in, fragment);
	}
	return reaction_finish(&builder, reaction);
}
