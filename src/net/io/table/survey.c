#include "net/io/table/survey.h"

#include "net/io/table/matrix_read.h"

/* A start that is shorter than this is taken for the whole file. */
#define MIN_CUT_LENGTH 4096

static Span
whole_lines(Span text)
{
	Span lines = text;

	while (lines.length > 0 && !is_line_end(lines.chars[lines.length - 1]))
		lines.length--;
	return lines.length > 0 ? lines : text;
}

static NetworkSurvey
survey_edge_list(const NetworkTable *table, const EdgeListLayout *layout)
{
	NetworkSurvey survey = {SURVEYED_UNKNOWN, table->preamble.direction};
	FirstRows body = layout->header.body;

	for (int i = 0; i < body.count && layout->type_column != NO_COLUMN; i++)
		survey.direction = MAX_OF(
			survey.direction, direction_named(sampled_text(&body.items[i], layout->type_column)));
	if (survey.direction != DIRECTION_UNSTATED || layout->ends_are_named ||
		layout->ends_are_joined ||
		(column_is_all(body, layout->columns[EDGE_SOURCE], is_whole_number) &&
		 column_is_all(body, layout->columns[EDGE_TARGET], is_whole_number)))
		survey.kind = SURVEYED_EDGE_LIST;
	return survey;
}

NetworkSurvey
survey_network_text(Span start, Arena *arena)
{
	bool is_cut = start.length >= MIN_CUT_LENGTH;
	const char *text = span_copy(is_cut ? whole_lines(start) : start, arena);
	Problem problem;
	Remarks remarks = {0};
	NetworkTable table = {source_of(text, &problem), &(TableOptions){0}, &remarks, arena};
	bool is_open = open_network_table(&table);
	EdgeListLayout layout;

	if (table.preamble.kind == PREAMBLE_COORDINATES || table.preamble.kind == PREAMBLE_ARRAY)
		return (NetworkSurvey){SURVEYED_MATRIX, table.preamble.direction};
	if (!is_open)
		return (NetworkSurvey){0};
	if (matrix_likeness(&table) == MATRIX_PLAIN)
		return (NetworkSurvey){SURVEYED_MATRIX, table.preamble.direction};
	table.rows.is_cut |= is_cut;
	if (matrix_likeness(&table) == MATRIX_PLAIN)
		return (NetworkSurvey){SURVEYED_MATRIX, table.preamble.direction};
	return detect_edge_list_layout(&table, &layout) ? survey_edge_list(&table, &layout)
													: (NetworkSurvey){0};
}
