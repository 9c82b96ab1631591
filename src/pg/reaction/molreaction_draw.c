/* Pictures of reactions and transforms. */
#include "pg/picture.h"

#include "pg/problems.h"
#include "pg/reaction/molreaction_value.h"
#include "pg/reaction/moltransform.h"
#include "picture/scheme.h"

PG_FUNCTION_INFO_V1(molreaction_draw);
PG_FUNCTION_INFO_V1(moltransform_draw);

/* The arguments of both. */
enum
{
	SCHEME_SUBJECT,
	SCHEME_FRAME,
	SCHEME_HIGHLIGHT_COLOUR = SCHEME_FRAME + FRAME_ARGUMENTS,
	SCHEME_CENTRE,
	SCHEME_MAPS,
};

typedef bool (*SceneMaker)(Datum subject, SchemeOptions options, Problem *problem, Scene *scene);

static bool
make_reaction_scene(Datum subject, SchemeOptions options, Problem *problem, Scene *scene)
{
	Reaction reaction = molreaction_view(subject);

	return scene_of_reaction(&reaction, options, problem, scene);
}

static bool
make_transform_scene(Datum subject, SchemeOptions options, Problem *problem, Scene *scene)
{
	Transform transform;

	return transform_from_smarts(moltransform_smarts(subject), scene->arena, problem, &transform) &&
		   scene_of_transform(&transform, options, problem, scene);
}

static Datum
draw_scheme(FunctionCallInfo fcinfo, SceneMaker make_scene, const char *failure)
{
	StackArena stack;
	Scene scene = {arena_on_stack(&stack)};
	Frame frame = frame_from_arguments(fcinfo, SCHEME_FRAME);
	SchemeOptions options = {flag_argument(fcinfo, SCHEME_CENTRE),
							 flag_argument(fcinfo, SCHEME_MAPS)};
	Problem problem;

	frame.palette.highlight = colour_argument(fcinfo, SCHEME_HIGHLIGHT_COLOUR, "highlight_colour");
	if (PG_ARGISNULL(SCHEME_SUBJECT))
		PG_RETURN_NULL();
	if (!make_scene(PG_GETARG_DATUM(SCHEME_SUBJECT), options, &problem, &scene))
		report_failure(failure, &problem);
	return finish_picture(&scene, &frame);
}

Datum
molreaction_draw(PG_FUNCTION_ARGS)
{
	return draw_scheme(fcinfo, make_reaction_scene, "cannot draw the reaction");
}

Datum
moltransform_draw(PG_FUNCTION_ARGS)
{
	return draw_scheme(fcinfo, make_transform_scene, "cannot draw the transform");
}
