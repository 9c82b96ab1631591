#include "pg/picture.h"

#include "mb/pg_wchar.h"
#include "utils/builtins.h"

#include "picture/colour.h"

static int
pixels_argument(FunctionCallInfo fcinfo, int argument, const char *name)
{
	int pixels;

	if (PG_ARGISNULL(argument))
		return 0;
	pixels = PG_GETARG_INT32(argument);
	if (pixels < 1 || pixels > MAX_PICTURE_PIXELS)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("%s must be from 1 to %d pixels, not %d", name, MAX_PICTURE_PIXELS, pixels));
	return pixels;
}

static const char *
legend_argument(FunctionCallInfo fcinfo, int argument)
{
	char *legend;

	if (PG_ARGISNULL(argument))
		return NULL;
	legend = text_to_cstring(PG_GETARG_TEXT_PP(argument));
	if (strlen(legend) > MAX_LEGEND_BYTES)
		ereport(
			ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
			errmsg("legend of %zu bytes passes the limit of %d", strlen(legend), MAX_LEGEND_BYTES));
	return pg_server_to_any(legend, (int) strlen(legend), PG_UTF8);
}

const char *
colour_argument(FunctionCallInfo fcinfo, int argument, const char *name)
{
	const char *colour;

	if (PG_ARGISNULL(argument))
		return NULL;
	colour = text_to_cstring(PG_GETARG_TEXT_PP(argument));
	if (is_no_colour(colour))
		return "none";
	if (!is_colour(colour))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("%s is not a colour: \"%s\"", name, colour),
				errhint("Give a CSS colour, such as white, #ffd866 or rgb(255, 216, 102)."));
	return colour;
}

Frame
frame_from_arguments(FunctionCallInfo fcinfo, int first)
{
	Frame frame = {0};

	frame.width = pixels_argument(fcinfo, first + FRAME_WIDTH, "width");
	frame.height = pixels_argument(fcinfo, first + FRAME_HEIGHT, "height");
	frame.legend = legend_argument(fcinfo, first + FRAME_LEGEND);
	frame.palette.background = colour_argument(fcinfo, first + FRAME_BACKGROUND, "background");
	frame.palette.foreground = colour_argument(fcinfo, first + FRAME_FOREGROUND, "foreground");
	return frame;
}

Datum
finish_picture(const Scene *scene, const Frame *frame)
{
	Datum svg = CStringGetTextDatum(scene_to_svg(scene, frame));

	arena_release(scene->arena);
	return svg;
}
