/*
 * Reading a reaction SMARTS.  Each molecule is cut out and read by the SMARTS reader where it
 * stands, so that a report counts characters from the start of the whole text.
 */
#include "react/transform/transform.h"

#include <stdlib.h>

#include "base/text_buffer.h"
#include "chem/smiles/cxsmiles.h"

typedef struct TransformReader
{
	Scanner scanner;
	char *text; /* the scanner's, in which a molecule can be ended for a while */
	TextBuffer smarts;
	Transform *transform;
	int molecule_count;
	int atom_count;
} TransformReader;

/* The ">" of a dative bond, "->", ends nothing. */
static bool
ends_molecule(const char *start, const char *at, int depth)
{
	if (*at == '>')
		return at == start || at[-1] != '-';
	return *at == '\0' || is_blank(*at) || (*at == '.' && depth <= 0);
}

/* "is_group" tells whether one pair of parentheses encloses it all. */
static char *
find_molecule_end(char *start, bool *is_group)
{
	char *first_close = NULL;
	char *at = start;

	for (int depth = 0; !ends_molecule(start, at, depth); at++)
	{
		depth += (*at == '(') - (*at == ')');
		if (depth == 0 && first_close == NULL)
			first_close = at;
	}
	*is_group = *start == '(' && first_close == at - 1 && at - start > 2;
	return at;
}

static void
label_mapped_atoms(TransformMolecule *molecule)
{
	const PartReader *written = &molecule->written;
	PatternAtom *atoms = pattern_whole(&molecule->pattern)->atoms;

	for (int i = 0; i < written->count; i++)
	{
		if (written->numbers[i] >= 0)
			atoms[written->numbers[i]].label = written->atoms[i].map;
	}
}

static bool
read_molecule(TransformReader *in, TransformMolecule *molecule)
{
	Scanner *scanner = &in->scanner;
	char *start = in->text + (scanner->at - in->text);
	SmartsReader reader = {.pattern = &molecule->pattern, .atom_count = in->atom_count};
	bool is_group;
	char *end = find_molecule_end(start, &is_group);
	char after = end[-is_group];

	if (start == end)
		return scanner_unexpected(scanner, "an atom");
	text_add_format(&in->smarts, "%.*s", (int) (end - start), start);
	molecule->pattern = (Pattern){.exprs.arena = scanner->arena};
	scanner->at += is_group;
	end[-is_group] = '\0';
	if (!smarts_read_written_part(&reader, scanner, &molecule->written))
		return false;
	end[-is_group] = after;
	scanner->at = end;
	molecule->written.reader = NULL;
	in->atom_count = reader.atom_count;
	label_mapped_atoms(molecule);
	return true;
}

static bool
read_side(TransformReader *in, ReactionRole role)
{
	Scanner *scanner = &in->scanner;
	Transform *transform = in->transform;
	int capacity = 0;

	scanner_skip_blanks(scanner);
	if (*scanner->at == '>' || *scanner->at == '\0')
		return true;
	for (;;)
	{
		if (++in->molecule_count > MAX_REACTION_MOLECULES)
			return report_molecule_limit(scanner->problem);
		if (!read_molecule(in, ARENA_PUSH(scanner->arena, transform->molecules[role],
										  transform->counts[role], capacity)))
			return problem_in_molecule(scanner->problem, role, transform->counts[role] - 1);
		scanner->at += strspn(scanner->at, " \t");
		if (!scanner_take(scanner, '.'))
			return true;
		text_add_char(&in->smarts, '.');
		scanner_skip_blanks(scanner);
	}
}

static bool
read_arrow(TransformReader *in)
{
	text_add_char(&in->smarts, '>');
	if (scanner_take(&in->scanner, '>'))
		return true;
	scanner_unexpected(&in->scanner, "\">\"");
	return problem_hint(in->scanner.problem,
						"Write reactants>>products, or reactants>agents>products.");
}

static bool
read_end(Scanner *scanner)
{
	if (*scanner->at == '>')
		return scanner_unexpected(scanner, "the end of the products");
	if (cxsmiles_follows(scanner))
	{
		problem_report(scanner->problem, PROBLEM_UNSUPPORTED,
					   "The CXSMARTS block at character %d is not supported in a reaction.",
					   scanner_position(scanner));
		return problem_hint(
			scanner->problem,
			"Put the components of one molecule in parentheses, or use an RXN file.");
	}
	return scanner_skip_name(scanner);
}

static int
compare_maps(const void *a, const void *b)
{
	return ((const MappedAtom *) a)->map - ((const MappedAtom *) b)->map;
}

static void
list_mapped_atoms(Transform *transform, Arena *arena)
{
	int capacity = 0;

	for (int i = 0; i < transform->counts[ROLE_REACTANT]; i++)
	{
		const PartReader *written = &transform->molecules[ROLE_REACTANT][i].written;

		for (int atom = 0; atom < written->count; atom++)
		{
			if (written->atoms[atom].map != 0 && written->numbers[atom] >= 0)
				*ARENA_PUSH(arena, transform->mapped, transform->mapped_count, capacity) =
					(MappedAtom){written->atoms[atom].map, i, atom};
		}
	}
	if (transform->mapped_count > 0)
		qsort(transform->mapped, transform->mapped_count, sizeof(MappedAtom), compare_maps);
}

/* A product may use an atom twice, but it must be clear which atom that is. */
static bool
check_maps_differ(const Transform *transform, Problem *problem)
{
	for (int i = 1; i < transform->mapped_count; i++)
	{
		const MappedAtom *atom = &transform->mapped[i];

		if (atom->map != atom[-1].map)
			continue;
		problem_report(problem, PROBLEM_INVALID,
					   "The map number %d is already on another atom of the reactants.", atom->map);
		return problem_in_molecule(problem, ROLE_REACTANT,
								   MAX_OF(atom->reactant, atom[-1].reactant));
	}
	return true;
}

bool
transform_from_smarts(const char *text, Arena *arena, Problem *problem, Transform *transform)
{
	size_t size = strlen(text) + 1;
	char *copy = memcpy(arena_alloc(arena, size), text, size);
	TransformReader in = {{copy, copy, arena, problem}, copy, {arena}, transform};

	*transform = (Transform){NULL};
	if (!read_side(&in, ROLE_REACTANT) || !read_arrow(&in) || !read_side(&in, ROLE_AGENT) ||
		!read_arrow(&in) || !read_side(&in, ROLE_PRODUCT) || !read_end(&in.scanner))
		return false;
	transform->smarts = text_finish(&in.smarts);
	list_mapped_atoms(transform, arena);
	return check_maps_differ(transform, problem);
}

const MappedAtom *
transform_mapped_atom(const Transform *transform, int map)
{
	if (transform->mapped_count == 0)
		return NULL;
	return bsearch(&(MappedAtom){map}, transform->mapped, transform->mapped_count,
				   sizeof(MappedAtom), compare_maps);
}
