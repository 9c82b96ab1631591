/* The frame of a molfile: its header, its version and what may follow its end. */
#include "chem/molfile/molfile.h"

#include "chem/labels.h"
#include "chem/molfile/reader.h"
#include "chem/sgroup_input.h"

#define HEADER_LINES 3
#define TAG_LENGTH 5
#define DIMENSIONS_COLUMN 20

bool
is_molfile(const char *text)
{
	const char *rest = text + strcspn(text, "\r\n");

	return *rest != '\0' && (strstr(rest, "M  END") != NULL || strstr(rest, " V2000") != NULL ||
							 strstr(rest, " V3000") != NULL);
}

static Span
version_tag(Span line)
{
	line = span_from(line, 0);
	if (line.length == 0 || line.chars[0] < '0' || line.chars[0] > '9')
		return (Span){"", 0};
	return span_from(line, MAX_OF(line.length - TAG_LENGTH, 0));
}

static bool
has_version_tag(Span line)
{
	return span_is(version_tag(line), "V2000") || span_is(version_tag(line), "V3000");
}

/*
 * The counts are on the fourth line, unless an empty title was trimmed away or quoting added blank
 * lines.  Their version tag tells, but the oldest files have none.
 */
static bool
find_counts_line(CtabReader *in)
{
	CtabReader probe = *in;
	CtabReader start = *in;
	bool found = false;

	for (int i = 0; (!found || i <= HEADER_LINES) && i <= 2 * HEADER_LINES; i++)
	{
		if (!reader_take_line(&probe))
			break;
		if (has_version_tag(probe.line))
		{
			*in = probe;
			found = true;
		}
	}
	if (!found)
		*in = start;
	for (int i = 0; !found && i <= HEADER_LINES; i++)
	{
		if (!reader_next_line(in, "the counts line"))
			return false;
	}
	return true;
}

/* The header is what comes before the counts line, which is the current one. */
static bool
header_says_flat(const CtabReader *in, const char *text)
{
	CtabReader header = {.rest = text};

	while (reader_take_line(&header) && header.line.chars < in->line.chars)
	{
		if (span_is(span_field(header.line, DIMENSIONS_COLUMN, 2), "2D"))
			return true;
	}
	return false;
}

static bool
check_bonds(Ctab *ctab)
{
	const Draft *draft = &ctab->draft;
	const Graph *graph = &draft->graph;

	for (int atom = 0; atom < graph->node_count; atom++)
	{
		if (graph_degree(graph, atom) > MAX_DEGREE)
			return problem_report(draft->problem, PROBLEM_TOO_LARGE,
								  "The atom at line %d passes the limit of %d bonds.",
								  draft->atoms[atom].position, MAX_DEGREE);
		for_each_link (link, graph, atom)
		{
			for (const Link *earlier = graph_links(graph, atom); earlier < link; earlier++)
			{
				if (earlier->node == link->node)
					return problem_report(draft->problem, PROBLEM_INVALID,
										  "The bond at line %d repeats the one at line %d.",
										  ctab->bonds[link->edge].line,
										  ctab->bonds[earlier->edge].line);
			}
		}
	}
	return true;
}

static bool
take_sgroups(Ctab *ctab)
{
	for (int i = 0; i < ctab->sgroup_count; i++)
	{
		const CtabSgroup *drawn = &ctab->sgroups[i];

		if (!draft_take_sgroup(&ctab->draft, drawn->sgroup, drawn->label, drawn->line))
			return false;
	}
	return true;
}

/* The data fields of an SD record may follow, but a second structure would be lost. */
static bool
check_ending(CtabReader *in)
{
	while (reader_take_line(in))
	{
		if (!span_is(span_from(in->line, 0), "M  END"))
			continue;
		problem_report(in->problem, PROBLEM_INVALID,
					   "A second molfile ends at line %d; a value is one.", in->line_number);
		return problem_hint(in->problem, "Read SD files with molgraph_read_sdf or motif-load.");
	}
	return true;
}

bool
ctab_read(const char *text, int first_line, Arena *arena, Problem *problem, Ctab *ctab)
{
	CtabReader in = {text, {text, 0}, first_line - 1, 0, arena, problem, ctab};

	*ctab = (Ctab){0};
	if (strncmp(text, "$RXN", 4) == 0 || strncmp(text, "$MDL", 4) == 0)
		return reader_take_line(&in) &&
			   reader_refuse(&in, text[1] == 'R' ? "Reactions" : "R-group definitions");
	if (!find_counts_line(&in))
		return false;
	ctab->is_called_flat = header_says_flat(&in, text);
	if (!(span_is(version_tag(in.line), "V3000") ? read_v3000(&in) : read_v2000(&in)))
		return false;
	graph_link(&ctab->draft.graph, arena);
	return check_bonds(ctab) && check_ending(&in) && apply_atom_labels(&ctab->draft, ctab->atoms) &&
		   take_sgroups(ctab);
}
