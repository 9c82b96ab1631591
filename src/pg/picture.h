/* What the functions that draw have in common. */
#ifndef MOTIF_PG_PICTURE_H
#define MOTIF_PG_PICTURE_H

#include "pg/values.h"

#include "picture/frame.h"

/* These arguments follow each other in every such function, and each may be NULL. */
enum
{
	FRAME_WIDTH,
	FRAME_HEIGHT,
	FRAME_LEGEND,
	FRAME_BACKGROUND,
	FRAME_FOREGROUND,
	FRAME_ARGUMENTS,
};

extern Frame frame_from_arguments(FunctionCallInfo fcinfo, int first);

/* NULL for a null argument. */
extern const char *colour_argument(FunctionCallInfo fcinfo, int argument, const char *name);

static inline bool
flag_argument(FunctionCallInfo fcinfo, int argument)
{
	return !PG_ARGISNULL(argument) && PG_GETARG_BOOL(argument);
}

/* Releases the scene's arena. */
extern Datum finish_picture(const Scene *scene, const Frame *frame);

#endif
