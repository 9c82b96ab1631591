/* Bonds: lines, second lines inside rings, wedges and arrows. */
#include "chem/depict/canvas.h"

/* In pixels. */
#define LABEL_CLEARANCE 9.0
#define LINE_GAP 5.0
#define INNER_SHORTENING 3.5
#define WEDGE_HALF_WIDTH 3.2
#define HASH_GAP 3.8
#define ARROW_LENGTH 7.0

/* A bond between the edges of its atoms' labels. */
typedef struct BondStroke
{
	Point from;
	Point to;
	Point along;
	Point across;
} BondStroke;

static double
clearance(const Canvas *canvas, int atom, Point along)
{
	bool is_wide = elements[canvas->draft->atoms[atom].element].symbol[1] != '\0';

	return has_label(canvas->draft, atom) ? LABEL_CLEARANCE + is_wide * 2 * fabs(along.x) : 0;
}

static BondStroke
stroke_of(const Canvas *canvas, Edge edge)
{
	Point along = point_direction(canvas->pixels[edge.from], canvas->pixels[edge.to]);

	return (BondStroke){
		point_along(canvas->pixels[edge.from], along, clearance(canvas, edge.from, along)),
		point_along(canvas->pixels[edge.to], along, -clearance(canvas, edge.to, along)),
		along,
		{-along.y, along.x}};
}

static void
draw_line(Canvas *canvas, Point from, Point to)
{
	text_add_format(&canvas->text, "<path d=\"M%.1f %.1fL%.1f %.1f\"/>\n", from.x, from.y, to.x,
					to.y);
}

static void
draw_beside(Canvas *canvas, BondStroke stroke, double from_offset, double to_offset)
{
	draw_line(canvas, point_along(stroke.from, stroke.across, from_offset),
			  point_along(stroke.to, stroke.across, to_offset));
}

static void
draw_triangle(Canvas *canvas, Point tip, Point base, Point across)
{
	Point left = point_along(base, across, WEDGE_HALF_WIDTH);
	Point right = point_along(base, across, -WEDGE_HALF_WIDTH);

	text_add_format(&canvas->text,
					"<path d=\"M%.1f %.1fL%.1f %.1fL%.1f %.1fZ\" stroke-width=\"0.8\"/>\n", tip.x,
					tip.y, left.x, left.y, right.x, right.y);
}

static void
draw_hashes(Canvas *canvas, BondStroke stroke)
{
	Point span = point_minus(stroke.to, stroke.from);
	int count = (int) fmin(fmax(point_length(span) / HASH_GAP, 3), BOND_PIXELS);

	for (int i = 1; i <= count; i++)
	{
		double share = (double) i / count;
		Point middle = point_along(stroke.from, span, share);

		draw_line(canvas, point_along(middle, stroke.across, share * WEDGE_HALF_WIDTH),
				  point_along(middle, stroke.across, -share * WEDGE_HALF_WIDTH));
	}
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
		doubles += draft->bonds[ring->bonds[i]].kind == BOND_DOUBLE;
	}
	return has_bond && ring->size <= 8 ? 1 + 100 * doubles / ring->size : 0;
}

/* The side for the second line: 1 or -1, or 0 for two lines about the middle. */
static int
second_line_side(const Canvas *canvas, int bond, BondStroke stroke)
{
	const Draft *draft = canvas->draft;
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
		lean += point_dot(point_minus(canvas->pixels[home->atoms[i]], stroke.from), stroke.across);
	for (int i = 0; home == NULL && i < 2; i++)
	{
		if (draft_is_cumulated(draft, ends[i]) ||
			(graph_degree(&draft->graph, ends[i]) == 1 &&
			 (has_label(draft, ends[i]) || graph_degree(&draft->graph, ends[!i]) != 2)))
			return 0;
		for_each_link (link, &draft->graph, ends[i])
			lean += point_dot(point_minus(canvas->pixels[link->node], stroke.from), stroke.across);
	}
	return lean < 0 ? -1 : 1;
}

static void
draw_double_bond(Canvas *canvas, int bond, BondStroke stroke)
{
	Edge edge = canvas->draft->graph.edges[bond];
	int twist = canvas->depiction->marks[bond] == MARK_CROSSED ? -1 : 1;
	int side = twist < 0 ? 0 : second_line_side(canvas, bond, stroke);

	if (side == 0)
	{
		draw_beside(canvas, stroke, LINE_GAP / 2, twist * LINE_GAP / 2);
		draw_beside(canvas, stroke, -LINE_GAP / 2, -twist * LINE_GAP / 2);
		return;
	}
	draw_line(canvas, stroke.from, stroke.to);
	if (!has_label(canvas->draft, edge.from))
		stroke.from = point_along(stroke.from, stroke.along, INNER_SHORTENING);
	if (!has_label(canvas->draft, edge.to))
		stroke.to = point_along(stroke.to, stroke.along, -INNER_SHORTENING);
	draw_beside(canvas, stroke, side * LINE_GAP, side * LINE_GAP);
}

static void
draw_bond(Canvas *canvas, int bond)
{
	int kind = canvas->draft->bonds[bond].kind;
	Edge edge = canvas->draft->graph.edges[bond];
	BondStroke stroke = stroke_of(canvas, kind == BOND_ACCEPTS ? (Edge){edge.to, edge.from} : edge);

	if (canvas->depiction->marks[bond] == MARK_WEDGE)
		draw_triangle(canvas, stroke.from, stroke.to, stroke.across);
	else if (canvas->depiction->marks[bond] == MARK_HASH)
		draw_hashes(canvas, stroke);
	else if (kind == BOND_DOUBLE)
		draw_double_bond(canvas, bond, stroke);
	else if (kind >= BOND_DONATES)
	{
		Point neck = point_along(stroke.to, stroke.along, -ARROW_LENGTH);

		draw_line(canvas, stroke.from, neck);
		draw_triangle(canvas, stroke.to, neck, stroke.across);
	}
	else
	{
		for (int line = 0; line < kind; line++)
		{
			double offset = 0.85 * LINE_GAP * (line - (kind - 1) / 2.0);

			draw_beside(canvas, stroke, offset, offset);
		}
	}
}

void
draw_bonds(Canvas *canvas)
{
	text_add(&canvas->text, "<g class=\"bonds\" fill=\"#222\" stroke=\"#222\" stroke-width=\"1.4\" "
							"stroke-linecap=\"round\" stroke-linejoin=\"round\">\n");
	for (int bond = 0; bond < canvas->draft->graph.edge_count; bond++)
	{
		host_check_cancel();
		draw_bond(canvas, bond);
	}
	text_add(&canvas->text, "</g>\n");
}
