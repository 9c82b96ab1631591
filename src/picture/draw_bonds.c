/* Bonds: lines, second lines inside rings, wedges and arrows. */
#include "picture/drawing.h"

/* In pixels. */
#define LINE_GAP 5.0
#define INNER_SHORTENING 3.5
#define WEDGE_HALF_WIDTH 3.2
#define HASH_GAP 3.8
#define ARROW_LENGTH 7.0
#define WAVE_LENGTH 3.2

#define MAX_STROKES_IN_BOND 32

/* A bond between the edges of its atoms' labels. */
typedef struct BondStroke
{
	Point from;
	Point to;
	Point along;
	Point across;
} BondStroke;

static bool
has_symbol(const FigureDrawing *drawing, int atom)
{
	return drawing->figure->atoms[atom].symbol != NULL;
}

/* Labels that nearly touch still leave a short line between them. */
static BondStroke
stroke_of(const FigureDrawing *drawing, Edge edge)
{
	Point from = drawing->pixels[edge.from];
	Point to = drawing->pixels[edge.to];
	Point along = point_direction(from, to);
	double start = symbol_clearance(drawing, edge.from, along);
	double end = symbol_clearance(drawing, edge.to, point_direction(to, from));
	double share = fmin(1, 0.85 * point_length(point_minus(to, from)) / fmax(start + end, 1));

	return (BondStroke){point_along(from, along, share * start),
						point_along(to, along, -share * end),
						along,
						{-along.y, along.x}};
}

static void
draw_beside(Canvas *canvas, BondStroke stroke, double from_offset, double to_offset, bool dashed)
{
	canvas_line(canvas, point_along(stroke.from, stroke.across, from_offset),
				point_along(stroke.to, stroke.across, to_offset), dashed);
}

static void
draw_triangle(Canvas *canvas, Point tip, Point base, Point across)
{
	Point corners[] = {tip, point_along(base, across, WEDGE_HALF_WIDTH),
					   point_along(base, across, -WEDGE_HALF_WIDTH)};

	canvas_polygon(canvas, corners, COUNT_OF(corners));
}

static int
count_steps(Point span, double step)
{
	return (int) fmin(fmax(point_length(span) / step, 4), MAX_STROKES_IN_BOND);
}

static void
draw_hashes(Canvas *canvas, BondStroke stroke)
{
	Point span = point_minus(stroke.to, stroke.from);
	int count = count_steps(span, HASH_GAP);

	for (int i = 1; i <= count; i++)
	{
		double share = (double) i / count;
		Point middle = point_along(stroke.from, span, share);

		canvas_line(canvas, point_along(middle, stroke.across, share * WEDGE_HALF_WIDTH),
					point_along(middle, stroke.across, -share * WEDGE_HALF_WIDTH), false);
	}
}

static void
draw_wave(Canvas *canvas, BondStroke stroke)
{
	Point span = point_minus(stroke.to, stroke.from);
	int count = count_steps(span, WAVE_LENGTH);

	canvas_write(canvas, "<path fill=\"none\" d=\"M%.1f %.1f", stroke.from.x, stroke.from.y);
	for (int i = 0; i < count; i++)
	{
		Point crest = point_along(point_along(stroke.from, span, (i + 0.5) / count), stroke.across,
								  i % 2 == 0 ? LINE_GAP : -LINE_GAP);
		Point end = point_along(stroke.from, span, (i + 1.0) / count);

		canvas_write(canvas, "Q%.1f %.1f %.1f %.1f", crest.x, crest.y, end.x, end.y);
	}
	canvas_write(canvas, "\"/>\n");
}

/* How much a ring looks like the home of a double bond: many others in it, and a small size. */
static int
ring_appeal(const Draft *draft, const Ring *ring, int bond)
{
	bool has_bond = false;
	int doubles = 0;

	for (int i = 0; i < ring->size; i++)
	{
		has_bond |= ring->bonds[i] == bond;
		doubles += draft->bonds[ring->bonds[i]].kind != BOND_SINGLE;
	}
	return has_bond && ring->size <= 8 ? 1 + 100 * doubles / ring->size : 0;
}

/* The side for the second line: 1 or -1, or 0 for two lines about the middle. */
static int
second_line_side(const FigureDrawing *drawing, int bond, BondStroke stroke)
{
	const Draft *draft = drawing->draft;
	Edge edge = draft->graph.edges[bond];
	int ends[] = {edge.from, edge.to};
	const Ring *home = NULL;
	double lean = 0;

	for (int i = 0, best = 0; draft->bonds[bond].in_ring && i < draft->ring_count; i++)
	{
		int appeal = ring_appeal(draft, &draft->rings[i], bond);

		home = appeal > best ? &draft->rings[i] : home;
		best = MAX_OF(best, appeal);
	}
	for (int i = 0; home != NULL && i < home->size; i++)
		lean += point_dot(point_minus(drawing->pixels[home->atoms[i]], stroke.from), stroke.across);
	for (int i = 0; home == NULL && i < 2; i++)
	{
		if (draft_is_cumulated(draft, ends[i]) ||
			(graph_degree(&draft->graph, ends[i]) == 1 &&
			 (has_symbol(drawing, ends[i]) || graph_degree(&draft->graph, ends[!i]) != 2)))
			return 0;
		for_each_link (link, &draft->graph, ends[i])
			lean += point_dot(point_minus(drawing->pixels[link->node], stroke.from), stroke.across);
	}
	return lean < 0 ? -1 : 1;
}

/* One of two lines about the middle runs on until it meets a bond of the bare corner at its end. */
static Point
meet_neighbour(const FigureDrawing *drawing, int atom, Point end, Point outwards)
{
	Point offset = point_minus(end, drawing->pixels[atom]);

	if (has_symbol(drawing, atom))
		return end;
	for_each_link (link, &drawing->draft->graph, atom)
	{
		Point way = point_direction(drawing->pixels[atom], drawing->pixels[link->node]);
		double sideways = point_dot(way, offset) / (LINE_GAP / 2);

		if (sideways > 0.5)
			return point_along(end, outwards, LINE_GAP / 2 * point_dot(way, outwards) / sideways);
	}
	return end;
}

static void
draw_centred_pair(FigureDrawing *drawing, Edge edge, BondStroke stroke, bool dashed)
{
	Point backwards = point_minus((Point){0}, stroke.along);

	for (int side = -1; side <= 1; side += 2)
	{
		Point from = point_along(stroke.from, stroke.across, side * LINE_GAP / 2);
		Point to = point_along(stroke.to, stroke.across, side * LINE_GAP / 2);

		canvas_line(drawing->canvas, meet_neighbour(drawing, edge.from, from, backwards),
					meet_neighbour(drawing, edge.to, to, stroke.along), dashed && side > 0);
	}
}

static void
draw_two_lines(FigureDrawing *drawing, int bond, BondStroke stroke, bool dashed)
{
	Edge edge = drawing->draft->graph.edges[bond];
	int side = second_line_side(drawing, bond, stroke);

	if (side == 0)
	{
		draw_centred_pair(drawing, edge, stroke, dashed);
		return;
	}
	canvas_line(drawing->canvas, stroke.from, stroke.to, false);
	if (!has_symbol(drawing, edge.from))
		stroke.from = point_along(stroke.from, stroke.along, INNER_SHORTENING);
	if (!has_symbol(drawing, edge.to))
		stroke.to = point_along(stroke.to, stroke.along, -INNER_SHORTENING);
	draw_beside(drawing->canvas, stroke, side * LINE_GAP, side * LINE_GAP, dashed);
}

static void
draw_arrow(Canvas *canvas, BondStroke stroke)
{
	Point neck = point_along(stroke.to, stroke.along, -ARROW_LENGTH);

	canvas_line(canvas, stroke.from, neck, false);
	draw_triangle(canvas, stroke.to, neck, stroke.across);
}

static void
draw_parallel_lines(Canvas *canvas, BondStroke stroke, int count, bool dashed)
{
	for (int line = 0; line < count; line++)
	{
		double offset = 0.85 * LINE_GAP * (line - (count - 1) / 2.0);

		draw_beside(canvas, stroke, offset, offset, dashed && line == count - 1);
	}
}

static void
draw_bond(FigureDrawing *drawing, int bond)
{
	Canvas *canvas = drawing->canvas;
	int kind = drawing->draft->bonds[bond].kind;
	int mark = drawing->figure->depiction.marks[bond];
	bool dashed = drawing->figure->bonds[bond].is_dashed;
	Edge edge = drawing->draft->graph.edges[bond];
	BondStroke stroke = stroke_of(
		drawing, kind == BOND_ACCEPTS && mark == MARK_NONE ? (Edge){edge.to, edge.from} : edge);

	if (kind == BOND_DOUBLE && mark == MARK_CROSSED)
	{
		draw_beside(canvas, stroke, LINE_GAP / 2, -LINE_GAP / 2, false);
		draw_beside(canvas, stroke, -LINE_GAP / 2, LINE_GAP / 2, false);
	}
	else if (kind == BOND_DOUBLE || (kind == BOND_AROMATIC && mark == MARK_NONE))
		draw_two_lines(drawing, bond, stroke, dashed || kind == BOND_AROMATIC);
	else if (mark == MARK_WEDGE)
		draw_triangle(canvas, stroke.from, stroke.to, stroke.across);
	else if (mark == MARK_HASH)
		draw_hashes(canvas, stroke);
	else if (mark == MARK_WAVY)
		draw_wave(canvas, stroke);
	else if (kind == BOND_ZERO)
		draw_parallel_lines(canvas, stroke, 1, true);
	else if (kind == BOND_DONATES || kind == BOND_ACCEPTS)
		draw_arrow(canvas, stroke);
	else
		draw_parallel_lines(canvas, stroke, kind, dashed);
}

void
draw_bonds(FigureDrawing *drawing)
{
	Canvas *canvas = drawing->canvas;
	const char *colour = canvas_colour(canvas, INK_COLOUR);

	canvas_write(canvas, "<g class=\"bonds\" fill=\"%s\" stroke=\"%s\">\n", colour, colour);
	for (int bond = 0; bond < drawing->draft->graph.edge_count; bond++)
	{
		host_check_cancel();
		draw_bond(drawing, bond);
	}
	canvas_write(canvas, "</g>\n");
}
