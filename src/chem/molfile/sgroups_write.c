/*
 * Zero-order bonds are written as RDKit does: single, and named in a data group.  Stereo that no
 * wedge shows goes in a data group of ours, which other programs keep or skip; see ctab.h.
 */
#include "chem/molfile/sgroups_write.h"

#include <stdlib.h>

#include "base/text_buffer.h"
#include "chem/molfile/ctab.h"
#include "chem/perceive/drawn_arrangements.h"

#define BRACKET_MARGIN 0.4 /* in bond lengths */
#define LARGEST_COMPONENT_NUMBER 256

typedef struct SgroupWriter
{
	const Draft *draft;
	const Point *points;
	double scale;
	TextBuffer entry;
	SgroupEntries done;
} SgroupWriter;

static void
start_entry(SgroupWriter *out, const char *type)
{
	out->entry = (TextBuffer){out->draft->arena};
	text_add_format(&out->entry, "%d %s 0", out->done.count + 1, type);
}

static void
finish_entry(SgroupWriter *out)
{
	*ARENA_PUSH(out->draft->arena, out->done.entries, out->done.count, out->done.capacity) =
		text_finish(&out->entry);
}

static void
add_list(SgroupWriter *out, const char *key, const int *items, int count)
{
	if (count == 0)
		return;
	text_add_format(&out->entry, " %s=(%d", key, count);
	for (int i = 0; i < count; i++)
		text_add_format(&out->entry, " %d", items[i] + 1);
	text_add_char(&out->entry, ')');
}

static void
add_bracket_line(SgroupWriter *out, Point middle, Point half)
{
	text_add_format(&out->entry, " BRKXYZ=(9 %.4f %.4f 0 %.4f %.4f 0 0 0 0)",
					(middle.x - half.x) * out->scale, (middle.y - half.y) * out->scale,
					(middle.x + half.x) * out->scale, (middle.y + half.y) * out->scale);
}

static void
add_line_across(SgroupWriter *out, const Sgroup *bracket, Edge bond)
{
	int inner = sgroup_has(bracket, bond.from) ? bond.from : bond.to;
	Point step = point_minus(out->points[edge_other_end(bond, inner)], out->points[inner]);

	add_bracket_line(out, point_along(out->points[inner], step, 0.5),
					 (Point){step.y * BRACKET_MARGIN, -step.x * BRACKET_MARGIN});
}

static void
add_lines_around(SgroupWriter *out, const Sgroup *bracket, double margin)
{
	Point low = out->points[bracket->atoms[0]];
	Point high = low;
	double middle;

	for (int i = 1; i < bracket->atom_count; i++)
	{
		Point point = out->points[bracket->atoms[i]];

		low = (Point){fmin(low.x, point.x), fmin(low.y, point.y)};
		high = (Point){fmax(high.x, point.x), fmax(high.y, point.y)};
	}
	middle = (low.y + high.y) / 2;
	add_bracket_line(out, (Point){low.x - margin, middle}, (Point){0, high.y - middle + margin});
	add_bracket_line(out, (Point){high.x + margin, middle}, (Point){0, low.y - middle - margin});
}

static void
add_label(SgroupWriter *out, const Sgroup *bracket)
{
	const char *label = bracket->kind == SGROUP_REPEAT ? sgroup_subscript(bracket) : bracket->label;
	char *end;
	long number = strtol(label, &end, 10);

	if (bracket->kind == SGROUP_COMPONENT && label[0] > '0' && *end == '\0' &&
		number <= LARGEST_COMPONENT_NUMBER)
		text_add_format(&out->entry, " COMPNO=%s", label);
	else if (label[0] != '\0')
	{
		text_add(&out->entry, " LABEL=\"");
		for (const char *c = label; *c != '\0'; c++)
			text_add_format(&out->entry, *c == '"' ? "\"%c" : "%c", *c);
		text_add_char(&out->entry, '"');
	}
}

static void
write_bracket(SgroupWriter *out, const Sgroup *bracket, int parent)
{
	static const char *const linkages[LINKAGE_COUNT] = {"EU", "HT", "HH"};
	const SgroupNames *names = &sgroup_names[bracket->kind];
	const Graph *graph = &out->draft->graph;
	int *bonds;
	int count = sgroup_crossing_bonds(bracket, graph, out->draft->arena, &bonds);

	start_entry(out, names->type);
	add_list(out, "ATOMS", bracket->atoms, bracket->atom_count);
	add_list(out, "XBONDS", bonds, count);
	if (names->subtype[0] != '\0')
		text_add_format(&out->entry, " SUBTYPE=%s", names->subtype);
	if (count > 0)
		text_add_format(&out->entry, " CONNECT=%s", linkages[bracket->linkage]);
	if (parent >= 0)
		text_add_format(&out->entry, " PARENT=%d", parent + 1);
	add_label(out, bracket);
	for (int i = 0; i < count; i++)
		add_line_across(out, bracket, graph->edges[bonds[i]]);
	if (count == 0)
		add_lines_around(out, bracket, parent >= 0 ? BRACKET_MARGIN : 2 * BRACKET_MARGIN);
	finish_entry(out);
}

static Sgroup
with_added_hydrogens(const Draft *draft, const Sgroup *bracket, int first_added)
{
	Sgroup whole = *bracket;
	int capacity = whole.atom_count;

	for (int atom = first_added; atom < draft->graph.node_count; atom++)
	{
		if (!sgroup_has(bracket, atom) &&
			sgroup_has(bracket, graph_links(&draft->graph, atom)->node))
			*ARENA_PUSH(draft->arena, whole.atoms, whole.atom_count, capacity) = atom;
	}
	return whole;
}

static void
write_brackets(SgroupWriter *out, int first_added)
{
	const Sgroup *sgroups = out->draft->sgroups;
	int count = out->draft->sgroup_count;

	for (; count > 0 && sgroups->kind == SGROUP_MULTICENTRE; count--)
		sgroups++;
	for (int i = 0; i < count; i++)
	{
		Sgroup bracket = with_added_hydrogens(out->draft, &sgroups[i], first_added);

		write_bracket(out, &bracket, sgroup_parent(sgroups, count, i));
	}
}

static void
write_zero_order_bond(SgroupWriter *out, int bond)
{
	Edge edge = out->draft->graph.edges[bond];

	start_entry(out, "DAT");
	add_list(out, "ATOMS", (int[]){edge.from, edge.to}, 2);
	add_list(out, "CBONDS", &bond, 1);
	text_add(&out->entry, " FIELDNAME=ZBO");
	finish_entry(out);
}

static void
write_arrangement(SgroupWriter *out, const Arrangement *arrangement)
{
	int atoms[2 + MAX_PLACES] = {arrangement->ends[0], arrangement->ends[1]};
	int count = arrangement->shape == SHAPE_AXIS ? 2 : 1;
	char places[MAX_PLACES + 1] = "";

	for (int place = 0; place < shape_place_count(arrangement->shape); place++)
	{
		int ligand = arrangement->ligands[place];

		places[place] = (char) (ligand_is_atom(ligand)		? 'a'
								: ligand == LIGAND_HYDROGEN ? 'h'
															: 'e');
		if (ligand_is_atom(ligand))
			atoms[count++] = ligand;
	}
	start_entry(out, "DAT");
	add_list(out, "ATOMS", atoms, count);
	text_add_format(&out->entry, " FIELDNAME=" ARRANGEMENT_FIELD " FIELDDATA=%s:%s",
					shape_names[arrangement->shape], places);
	finish_entry(out);
}

SgroupEntries
sgroup_entries(const Draft *draft, const StereoDrawing *drawing, int first_added, double scale)
{
	SgroupWriter out = {draft, drawing->points, scale};

	write_brackets(&out, first_added);
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		if (draft->bonds[bond].kind == BOND_ZERO && !draft_is_hydrogen_bond(draft, bond))
			write_zero_order_bond(&out, bond);
	}
	for (int i = 0; i < draft->arrangement_count; i++)
	{
		if (!drawing_shows(draft, drawing, 2, &draft->arrangements[i]))
			write_arrangement(&out, &draft->arrangements[i]);
	}
	return out.done;
}
