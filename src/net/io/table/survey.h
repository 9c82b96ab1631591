/* What the first bytes of a file show, for a client that must choose a reader for it. */
#ifndef MOTIF_SURVEY_H
#define MOTIF_SURVEY_H

#include "base/lines.h"
#include "net/io/table_options.h"

typedef enum SurveyedKind
{
	SURVEYED_UNKNOWN,
	SURVEYED_EDGE_LIST, /* the header or a comment says so, or the ends are whole numbers */
	SURVEYED_MATRIX,
} SurveyedKind;

typedef struct NetworkSurvey
{
	SurveyedKind kind;
	Direction direction;
} NetworkSurvey;

/* "start" may end amid a line. */
extern NetworkSurvey survey_network_text(Span start, Arena *arena);

#endif
