/*
 * The brackets of polymers and mixtures: one across each bond that leaves the group, or a pair
 * round its atoms if none does.  Those of an outer group stand farther out.
 */
#include "picture/drawing.h"

/* In pixels. */
#define HALF_HEIGHT 17.0
#define HOOK 3.5
#define PADDING 8.0
#define NESTED_PADDING 16.0
#define NESTED_STEP 11.0

typedef struct Bracket
{
	Point middle;
	Point outwards;
	double half_height;
} Bracket;

/* From its middle to its lower end. */
static Point
downwards(Bracket bracket)
{
	double length = bracket.outwards.x < 0 ? -bracket.half_height : bracket.half_height;

	return (Point){-bracket.outwards.y * length, bracket.outwards.x * length};
}

static void
draw_bracket(Canvas *canvas, Bracket bracket)
{
	Point top = point_minus(bracket.middle, downwards(bracket));
	Point foot = point_along(bracket.middle, downwards(bracket), 1);

	canvas_line(canvas, point_along(top, bracket.outwards, -HOOK), top, false);
	canvas_line(canvas, top, foot, false);
	canvas_line(canvas, foot, point_along(foot, bracket.outwards, -HOOK), false);
}

static void
put_script(Canvas *canvas, Bracket bracket, double side, const char *text)
{
	Point end = point_along(bracket.middle, downwards(bracket), side);
	Point at = point_along(end, bracket.outwards, 2.5 + 3 * fabs(bracket.outwards.y));

	canvas_text(canvas, at, bracket.outwards.x < -0.1 ? ANCHOR_END : ANCHOR_START,
				SMALL_FONT_PIXELS, text);
}

/* It stands upright unless its bond is steep.  The two units at a bond each keep to their half. */
static Bracket
bracket_across(const FigureDrawing *drawing, const Sgroup *group, int bond, int height)
{
	Edge edge = drawing->draft->graph.edges[bond];
	int inner = sgroup_has(group, edge.from) ? edge.from : edge.to;
	Point from = drawing->pixels[inner];
	Point to = drawing->pixels[edge_other_end(edge, inner)];
	Point way = point_direction(from, to);
	double distance = 0.36 * point_length(point_minus(to, from)) + NESTED_STEP * height;

	return (Bracket){point_along(from, way, distance),
					 fabs(way.x) > 0.6 ? (Point){way.x < 0 ? -1 : 1, 0} : way,
					 HALF_HEIGHT + NESTED_STEP * height};
}

/* Both return the bracket that lies farthest right. */
static Bracket
draw_across_bonds(FigureDrawing *drawing, const Sgroup *group, const int *bonds, int count,
				  int height)
{
	Bracket last = bracket_across(drawing, group, bonds[0], height);

	for (int i = 0; i < count; i++)
	{
		Bracket bracket = bracket_across(drawing, group, bonds[i], height);

		draw_bracket(drawing->canvas, bracket);
		last = bracket.middle.x > last.middle.x ? bracket : last;
	}
	return last;
}

static Bracket
draw_round_atoms(FigureDrawing *drawing, const Sgroup *group, int height)
{
	Point padding = {PADDING + NESTED_PADDING * height, PADDING * (1 + height)};
	Box box = EMPTY_BOX;
	Bracket closing;

	for (int i = 0; i < group->atom_count; i++)
	{
		box_cover(&box, drawing->labels[group->atoms[i]].low, padding);
		box_cover(&box, drawing->labels[group->atoms[i]].high, padding);
	}
	closing = (Bracket){{box.high.x, box_centre(box).y}, {1, 0}, box_size(box).y / 2};
	draw_bracket(drawing->canvas,
				 (Bracket){{box.low.x, closing.middle.y}, {-1, 0}, closing.half_height});
	draw_bracket(drawing->canvas, closing);
	return closing;
}

static void
draw_group(FigureDrawing *drawing, const Sgroup *group, int height)
{
	Canvas *canvas = drawing->canvas;
	const char *colour = canvas_colour(canvas, INK_COLOUR);
	int *bonds;
	int count = sgroup_crossing_bonds(group, &drawing->draft->graph, canvas->arena, &bonds);
	Bracket last;

	canvas_write(canvas, "<g class=\"bracket\" fill=\"%s\"><g stroke=\"%s\" stroke-width=\"1\">\n",
				 colour, colour);
	last = count > 0 ? draw_across_bonds(drawing, group, bonds, count, height)
					 : draw_round_atoms(drawing, group, height);
	canvas_write(canvas, "</g>");
	put_script(canvas, last, 1, sgroup_subscript(group));
	if (count > 0 && group->linkage != LINKAGE_HEAD_TO_TAIL &&
		(group->kind == SGROUP_REPEAT || group->linkage != LINKAGE_UNKNOWN))
		put_script(canvas, last, -1, linkage_names[group->linkage]);
	canvas_write(canvas, "</g>\n");
}

/* By group: how many levels of brackets it holds. */
static int *
nesting_heights(const Draft *draft)
{
	int *parents = ARENA_UNSET(draft->arena, draft->sgroup_count);
	int *heights = ARENA_ZEROS(draft->arena, int, draft->sgroup_count);

	for (int i = 0; i < draft->sgroup_count; i++)
	{
		if (draft->sgroups[i].kind != SGROUP_MULTICENTRE)
			parents[i] = sgroup_parent(draft->sgroups, draft->sgroup_count, i);
	}
	for (int i = 0; i < draft->sgroup_count; i++)
	{
		for (int at = i; parents[at] >= 0 && heights[parents[at]] <= heights[at]; at = parents[at])
			heights[parents[at]] = heights[at] + 1;
	}
	return heights;
}

void
draw_brackets(FigureDrawing *drawing)
{
	const Draft *draft = drawing->draft;
	const int *heights = nesting_heights(draft);

	for (int i = 0; i < draft->sgroup_count; i++)
	{
		if (draft->sgroups[i].kind != SGROUP_MULTICENTRE)
			draw_group(drawing, &draft->sgroups[i], heights[i]);
	}
}
