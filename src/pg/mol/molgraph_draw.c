/* Pictures of molecules, molfiles and patterns. */
#include "pg/mol/query.h"

#include "catalog/pg_type.h"
#include "utils/array.h"
#include "utils/builtins.h"

#include "pg/picture.h"
#include "pg/problems.h"
#include "picture/hit_figure.h"
#include "picture/pattern_figure.h"

PG_FUNCTION_INFO_V1(molgraph_to_svg);
PG_FUNCTION_INFO_V1(molgraph_to_svg_pattern);
PG_FUNCTION_INFO_V1(molgraph_draw);
PG_FUNCTION_INFO_V1(molgraph_draw_molfile);
PG_FUNCTION_INFO_V1(molpattern_draw);

/* The arguments of molgraph_draw() and molgraph_draw_molfile(). */
enum
{
	HIT_SUBJECT,
	HIT_HIGHLIGHT,
	HIT_ALIGN,
	HIT_FRAME,
	HIT_HIGHLIGHT_COLOUR = HIT_FRAME + FRAME_ARGUMENTS,
	HIT_HIGHLIGHT_ATOMS,
	HIT_ATOM_NUMBERS,
};

static Emphasis
query_emphasis(FunctionCallInfo fcinfo, Strategy kind)
{
	const MolQuery *query;

	if (PG_NARGS() <= HIT_HIGHLIGHT || PG_ARGISNULL(HIT_HIGHLIGHT))
		return (Emphasis){0};
	query = cached_query(fcinfo, HIT_HIGHLIGHT, kind);
	return (Emphasis){query->plan, query->matcher,
					  kind == STRATEGY_PATTERN ? molpattern_smarts(query->value) : NULL};
}

static void
add_listed_atoms(Emphasis *emphasis, ArrayType *array)
{
	Datum *numbers;
	bool *nulls;
	int count;
	int *atoms;

	deconstruct_array(array, INT4OID, sizeof(int32), true, TYPALIGN_INT, &numbers, &nulls, &count);
	emphasis->atoms = atoms = palloc(sizeof(int) * count);
	for (int i = 0; i < count; i++)
	{
		if (!nulls[i])
			atoms[emphasis->atom_count++] = DatumGetInt32(numbers[i]);
	}
}

static Emphasis
emphasis_from_arguments(FunctionCallInfo fcinfo, const Frame *frame)
{
	Emphasis emphasis = query_emphasis(fcinfo, STRATEGY_PATTERN);

	emphasis.aspect = frame->width > 0 && frame->height > 0 ? (double) frame->width / frame->height
															: USUAL_ASPECT;
	emphasis.aligns = flag_argument(fcinfo, HIT_ALIGN);
	emphasis.numbers_atoms = flag_argument(fcinfo, HIT_ATOM_NUMBERS);
	if (!PG_ARGISNULL(HIT_HIGHLIGHT_ATOMS))
		add_listed_atoms(&emphasis, PG_GETARG_ARRAYTYPE_P(HIT_HIGHLIGHT_ATOMS));
	return emphasis;
}

static Frame
hit_frame(FunctionCallInfo fcinfo)
{
	Frame frame = frame_from_arguments(fcinfo, HIT_FRAME);

	frame.palette.highlight = colour_argument(fcinfo, HIT_HIGHLIGHT_COLOUR, "highlight_colour");
	return frame;
}

static Datum
draw_molecule(Datum mol, Emphasis emphasis, Frame frame)
{
	Molecule molecule = molgraph_view(mol);
	StackArena stack;
	Scene scene = {arena_on_stack(&stack)};
	Problem problem;
	Figure figure;

	if (!figure_of_hit(&molecule, &emphasis, scene.arena, &problem, &figure))
		report_failure("cannot draw the molecule", &problem);
	scene_add(&scene, figure_item(&figure, 1));
	return finish_picture(&scene, &frame);
}

Datum
molgraph_to_svg(PG_FUNCTION_ARGS)
{
	return draw_molecule(PG_GETARG_DATUM(HIT_SUBJECT), query_emphasis(fcinfo, STRATEGY_CONTAINS),
						 (Frame){.palette.background = "#fff"});
}

Datum
molgraph_to_svg_pattern(PG_FUNCTION_ARGS)
{
	return draw_molecule(PG_GETARG_DATUM(HIT_SUBJECT), query_emphasis(fcinfo, STRATEGY_PATTERN),
						 (Frame){.palette.background = "#fff"});
}

Datum
molgraph_draw(PG_FUNCTION_ARGS)
{
	Frame frame = hit_frame(fcinfo);

	if (PG_ARGISNULL(HIT_SUBJECT))
		PG_RETURN_NULL();
	return draw_molecule(PG_GETARG_DATUM(HIT_SUBJECT), emphasis_from_arguments(fcinfo, &frame),
						 frame);
}

Datum
molgraph_draw_molfile(PG_FUNCTION_ARGS)
{
	StackArena stack;
	Scene scene = {arena_on_stack(&stack)};
	Frame frame = hit_frame(fcinfo);
	Emphasis emphasis = emphasis_from_arguments(fcinfo, &frame);
	Problem problem;
	Figure figure;

	if (PG_ARGISNULL(HIT_SUBJECT))
		PG_RETURN_NULL();
	if (!figure_of_drawn_hit(text_to_cstring(PG_GETARG_TEXT_PP(HIT_SUBJECT)), &emphasis,
							 scene.arena, &problem, &figure))
		report_failure("cannot draw the molfile", &problem);
	scene_add(&scene, figure_item(&figure, 1));
	return finish_picture(&scene, &frame);
}

Datum
molpattern_draw(PG_FUNCTION_ARGS)
{
	StackArena stack;
	Scene scene = {arena_on_stack(&stack)};
	Frame frame = frame_from_arguments(fcinfo, 1);
	const MolQuery *query;
	Problem problem;
	Figure figure;

	if (PG_ARGISNULL(0))
		PG_RETURN_NULL();
	query = query_parse(molpattern_bytes(PG_GETARG_DATUM(0)), STRATEGY_PATTERN, scene.arena);
	if (!figure_of_pattern(&query->pattern,
						   find_recursions(molpattern_smarts(query->value), scene.arena), NULL,
						   &scene, &problem, &figure))
		report_failure("cannot draw the pattern", &problem);
	scene_add(&scene, figure_item(&figure, 1));
	return finish_picture(&scene, &frame);
}
