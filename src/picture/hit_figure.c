#include "picture/hit_figure.h"

#include "picture/molfile_figure.h"
#include "picture/pattern_figure.h"

typedef struct Hit
{
	const Molecule *molecule;
	const Emphasis *emphasis;
	Arena *arena;
	Problem *problem;
	const int *drawn_atoms; /* the figure's atom for each of the molecule's; NULL if they are one */
	Figure *figure;
	int *first_match;
	int match_count;
} Hit;

static int
drawn_atom(const Hit *hit, int atom)
{
	return hit->drawn_atoms != NULL ? hit->drawn_atoms[atom] : atom;
}

static void
visit_matches(Hit *hit, MatchVisitor visit)
{
	const Emphasis *emphasis = hit->emphasis;

	if (emphasis->plan != NULL && search_plan_may_match(emphasis->plan, hit->molecule->bytes))
		matcher_visit_matches(emphasis->matcher, hit->molecule, hit->arena, visit, hit);
}

static bool
keep_first_match(void *state, const int *atoms, int atom_count)
{
	Hit *hit = state;

	hit->first_match = ARENA_ARRAY(hit->arena, int, atom_count);
	for (int i = 0; i < atom_count; i++)
		hit->first_match[i] = drawn_atom(hit, atoms[i]);
	return false;
}

/* How the components of a pattern lie to each other means nothing, so only its largest counts. */
static int
largest_component(const Draft *draft)
{
	int *sizes = ARENA_ZEROS(draft->arena, int, draft->blocks.component_count + 1);
	int largest = 0;

	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		int component = draft->blocks.component_of_node[atom];

		largest = ++sizes[component] > sizes[largest] ? component : largest;
	}
	return largest;
}

/* It stays empty if none is asked for, or nothing matches. */
static bool
find_alignment(Hit *hit, Alignment *alignment)
{
	Scene unused = {hit->arena};
	Figure query;
	const Draft *draft = &query.depiction.draft;
	int component;

	*alignment = (Alignment){0};
	if (hit->emphasis->aligns)
		visit_matches(hit, keep_first_match);
	if (hit->first_match == NULL)
		return true;
	if (!figure_of_pattern(&hit->emphasis->plan->pattern,
						   find_recursions(hit->emphasis->smarts, hit->arena), NULL, &unused,
						   hit->problem, &query))
		return false;
	component = largest_component(draft);
	*alignment = (Alignment){0, hit->first_match, query.depiction.points};
	for (int atom = 0; atom < pattern_whole(&hit->emphasis->plan->pattern)->graph.node_count;
		 atom++)
	{
		if (draft->blocks.component_of_node[atom] != component)
			continue;
		alignment->atoms[alignment->count] = alignment->atoms[atom];
		alignment->places[alignment->count++] = alignment->places[atom];
	}
	return true;
}

static bool
highlight_match(void *state, const int *atoms, int atom_count)
{
	Hit *hit = state;
	const Graph *pattern = &pattern_whole(&hit->emphasis->plan->pattern)->graph;

	for (int i = 0; i < atom_count; i++)
		hit->figure->atoms[drawn_atom(hit, atoms[i])].is_highlighted = true;
	for (int i = 0; i < pattern->edge_count; i++)
		figure_highlight_bond(hit->figure, drawn_atom(hit, atoms[pattern->edges[i].from]),
							  drawn_atom(hit, atoms[pattern->edges[i].to]));
	return ++hit->match_count < MAX_HIGHLIGHTED_MATCHES;
}

static bool
highlight_listed_atoms(Hit *hit)
{
	Figure *figure = hit->figure;
	const Graph *graph = &figure->depiction.draft.graph;

	for (int i = 0; i < hit->emphasis->atom_count; i++)
	{
		int number = hit->emphasis->atoms[i];

		if (number < 1 || number > hit->molecule->atom_count)
			return problem_report(hit->problem, PROBLEM_INVALID,
								  "It has no atom %d to highlight; its atoms count from 1 to %d.",
								  number, hit->molecule->atom_count);
		figure->atoms[drawn_atom(hit, number - 1)].is_highlighted = true;
	}
	for (int bond = 0; bond < graph->edge_count; bond++)
		figure->bonds[bond].is_highlighted =
			figure->atoms[graph->edges[bond].from].is_highlighted &&
			figure->atoms[graph->edges[bond].to].is_highlighted;
	return true;
}

static bool
emphasise(Hit *hit)
{
	if (!highlight_listed_atoms(hit))
		return false;
	visit_matches(hit, highlight_match);
	for (int atom = 0; hit->emphasis->numbers_atoms && atom < hit->molecule->atom_count; atom++)
	{
		TextBuffer number = {hit->arena};

		text_add_number(&number, atom + 1);
		figure_add_note(hit->figure, drawn_atom(hit, atom), text_finish(&number));
	}
	return true;
}

bool
figure_of_hit(const Molecule *molecule, const Emphasis *emphasis, Arena *arena, Problem *problem,
			  Figure *figure)
{
	Hit hit = {molecule, emphasis, arena, problem, NULL, figure};
	Alignment alignment;

	if (!find_alignment(&hit, &alignment))
		return false;
	alignment.aspect = emphasis->aspect;
	return figure_of_molecule(molecule, &alignment, arena, problem, figure) && emphasise(&hit);
}

bool
figure_of_drawn_hit(const char *molfile, const Emphasis *emphasis, Arena *arena, Problem *problem,
					Figure *figure)
{
	DrawnMolecule drawn;
	Hit hit = {&drawn.molecule, emphasis, arena, problem, NULL, figure};
	Alignment alignment;

	if (!read_drawn_molecule(molfile, arena, problem, &drawn))
		return false;
	if (!drawn.is_flat)
		return figure_of_hit(&drawn.molecule, emphasis, arena, problem, figure);
	hit.drawn_atoms = drawn.atoms;
	if (!find_alignment(&hit, &alignment))
		return false;
	figure_of_drawing(&drawn, &alignment, figure);
	return emphasise(&hit);
}
