/* A molecule in other spellings: InChI, molfiles and pictures. */
#include "pg/mol/query.h"

#include "utils/builtins.h"

#include "chem/depict/depiction.h"
#include "chem/describe/inchi.h"
#include "chem/molfile/molfile.h"
#include "pg/mol/mol_value.h"
#include "pg/problems.h"

PG_FUNCTION_INFO_V1(molgraph_inchi);
PG_FUNCTION_INFO_V1(molgraph_inchikey);
PG_FUNCTION_INFO_V1(molgraph_to_molfile);
PG_FUNCTION_INFO_V1(molgraph_to_svg);
PG_FUNCTION_INFO_V1(molgraph_to_svg_pattern);

#define MAX_HIGHLIGHTED_MATCHES 10000

static Datum
finish_text(FunctionCallInfo fcinfo, const char *text, Arena *arena)
{
	Datum result = text != NULL ? CStringGetTextDatum(text) : (Datum) 0;

	arena_release(arena);
	fcinfo->isnull = text == NULL;
	return result;
}

static Datum
write_inchi(FunctionCallInfo fcinfo, bool as_key)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	StackArena stack;
	Problem problem;
	const char *inchi;

	if (!molecule_to_inchi(&molecule, as_key, arena_on_stack(&stack), &problem, &inchi))
		report_failure("cannot make the molecule's InChI", &problem);
	return finish_text(fcinfo, inchi, &stack.arena);
}

Datum
molgraph_inchi(PG_FUNCTION_ARGS)
{
	return write_inchi(fcinfo, false);
}

Datum
molgraph_inchikey(PG_FUNCTION_ARGS)
{
	return write_inchi(fcinfo, true);
}

Datum
molgraph_to_molfile(PG_FUNCTION_ARGS)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	StackArena stack;
	Problem problem;
	const char *molfile =
		molecule_to_molfile(&molecule, PG_GETARG_BOOL(1), arena_on_stack(&stack), &problem);

	if (molfile == NULL)
		report_failure("cannot write the molecule as a molfile", &problem);
	return finish_text(fcinfo, molfile, &stack.arena);
}

typedef struct Highlighter
{
	Highlight highlight;
	Graph molecule;
	const Graph *pattern;
	int matches;
} Highlighter;

static bool
highlight_match(void *state, const int *atoms, int atom_count)
{
	Highlighter *marker = state;

	for (int i = 0; i < atom_count; i++)
		marker->highlight.atoms[atoms[i]] = true;
	for (int i = 0; i < marker->pattern->edge_count; i++)
	{
		Edge edge = marker->pattern->edges[i];

		marker->highlight
			.bonds[graph_find_edge(&marker->molecule, atoms[edge.from], atoms[edge.to])] = true;
	}
	return ++marker->matches < MAX_HIGHLIGHTED_MATCHES;
}

static Highlight
find_highlight(const Molecule *molecule, const MolQuery *query, Arena *arena)
{
	uint8_t *bond_bytes;
	Highlighter marker = {.molecule = molecule_graph(molecule, arena, &bond_bytes),
						  .pattern = &query->pattern.parts[query->pattern.part_count - 1].graph};

	marker.highlight = (Highlight){ARENA_ZEROS(arena, bool, marker.molecule.node_count),
								   ARENA_ZEROS(arena, bool, marker.molecule.edge_count)};
	if (search_plan_may_match(query->plan, molecule->bytes))
		matcher_visit_matches(query->matcher, molecule, arena, highlight_match, &marker);
	return marker.highlight;
}

static Datum
write_svg(FunctionCallInfo fcinfo, Strategy kind)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	Highlight highlight;
	Problem problem;
	const char *svg;

	if (PG_NARGS() > 1)
		highlight = find_highlight(&molecule, cached_query(fcinfo, 1, kind), arena);
	svg = molecule_to_svg(&molecule, PG_NARGS() > 1 ? &highlight : NULL, arena, &problem);
	if (svg == NULL)
		report_failure("cannot draw the molecule", &problem);
	return finish_text(fcinfo, svg, arena);
}

Datum
molgraph_to_svg(PG_FUNCTION_ARGS)
{
	return write_svg(fcinfo, STRATEGY_CONTAINS);
}

Datum
molgraph_to_svg_pattern(PG_FUNCTION_ARGS)
{
	return write_svg(fcinfo, STRATEGY_PATTERN);
}
