#include "load/store/hints.h"

#include "load/buffer.h"

/* A phrase stands before any that it starts with. */
static const char *const phrases[][2] = {
	{"directed => true", "--directed"},		 {"directed => false", "--undirected"},
	{"The argument directed", "The option"}, {"header => true", "--header=1"},
	{"header => false", "--header=0"},		 {"missing => ", "--missing="},
	{"as missing", "as --missing"},			 {"delimiter => ", "--delimiter="},
	{"source_column", "--source-field"},	 {"target_column", "--target-field"},
	{"label_column", "--edge-label"},		 {"edge_label", "--edge-label"},
	{"node_label", "--node-label"},			 {"node_name", "--node-name"},
	{" to netgraph_from_columns", ""},		 {"netgraph_from_columns", "--format=edgelist"},
	{"netgraph_from_", "--format="},
};

const char *
hint_for_command_line(const char *hint, Arena *arena)
{
	Buffer text = {0};
	const char *copy;

	for (Span rest = span_of(hint); rest.length > 0;)
	{
		int i = 0;

		while (i < COUNT_OF(phrases) && !span_starts_with(rest, phrases[i][0]))
			i++;
		buffer_add(&text, i < COUNT_OF(phrases) ? span_of(phrases[i][1]) : (Span){rest.chars, 1});
		rest = span_after(rest, i < COUNT_OF(phrases) ? strlen(phrases[i][0]) : 1);
	}
	copy = span_copy(buffer_span(&text), arena);
	buffer_free(&text);
	return copy;
}
