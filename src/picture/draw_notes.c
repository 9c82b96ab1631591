/*
 * The small print beside atoms and bonds.  Each note tries some places round what it describes,
 * and takes the one where it covers least of the labels, the bonds and the earlier notes.
 */
#include "picture/drawing.h"

#define DIRECTIONS 24
#define MAX_OBSTACLES 96
#define DOTS_ON_BOND 5

/* In pixels. */
#define NOTE_GAP 3.5
#define BOND_HALF_WIDTH 3.0

typedef struct Obstacles
{
	Box *boxes;
	int count;
} Obstacles;

static Box
box_about(Point centre, Point reach)
{
	return (Box){point_minus(centre, reach), point_along(centre, reach, 1)};
}

/* In x and in y; negative where they overlap. */
static Point
gap_between(Box a, Box b)
{
	return (Point){fmax(a.low.x, b.low.x) - fmin(a.high.x, b.high.x),
				   fmax(a.low.y, b.low.y) - fmin(a.high.y, b.high.y)};
}

/* Mere nearness costs a little, so that of the free places the most open one wins. */
static double
cost_of_place(Box note, const Obstacles *near)
{
	double cost = 0;

	for (int i = 0; i < near->count; i++)
	{
		Point gap = gap_between(note, near->boxes[i]);

		if (gap.x < 0 && gap.y < 0)
			cost += 0.5 + gap.x * gap.y;
		else
			cost += 0.5 / (1 + point_length((Point){fmax(gap.x, 0), fmax(gap.y, 0)}));
	}
	return cost;
}

static void
collect_near(const Obstacles *all, Box area, Obstacles *near)
{
	host_check_cancel();
	for (int i = 0; i < all->count && near->count < MAX_OBSTACLES; i++)
	{
		Point gap = gap_between(area, all->boxes[i]);

		if (gap.x < 0 && gap.y < 0)
			near->boxes[near->count++] = all->boxes[i];
	}
}

/* Where a box's middle lies when it has just left another's, going one way. */
static Point
place_beside(Box subject, Point half_size, Point way, double gap)
{
	Point reach = point_along(half_size, box_size(subject), 0.5);

	return point_along(box_centre(subject), way,
					   gap + fmin(reach.x / fabs(way.x), reach.y / fabs(way.y)));
}

static void
put_note(Canvas *canvas, Obstacles *all, Box subject, const char *note)
{
	Point half_size = {SMALL_FONT_PIXELS * text_width(span_of(note)) / 2, 0.42 * SMALL_FONT_PIXELS};
	Box boxes[MAX_OBSTACLES];
	Obstacles near = {boxes};
	Point best = box_centre(subject);
	double least = INFINITY;

	collect_near(all, box_about(best, point_along((Point){30, 30}, half_size, 2)), &near);
	for (int step = 0; step < 2 * DIRECTIONS; step++)
	{
		double angle = 2 * M_PI * step / DIRECTIONS;
		Point at = place_beside(subject, half_size, (Point){sin(angle), -cos(angle)},
								step < DIRECTIONS ? NOTE_GAP : 2 * NOTE_GAP);
		double cost = cost_of_place(box_about(at, half_size), &near) +
					  0.03 * point_length(point_minus(at, box_centre(subject)));

		best = cost < least - 1e-6 ? at : best;
		least = fmin(least, cost);
	}
	canvas_text(canvas, best, ANCHOR_MIDDLE, SMALL_FONT_PIXELS, note);
	all->boxes[all->count++] = box_about(best, half_size);
}

static Box
dot_on_bond(const FigureDrawing *drawing, int bond, double share)
{
	Edge edge = drawing->draft->graph.edges[bond];
	Point from = drawing->pixels[edge.from];

	return box_about(point_along(from, point_minus(drawing->pixels[edge.to], from), share),
					 (Point){BOND_HALF_WIDTH, BOND_HALF_WIDTH});
}

/* With room for every note. */
static Obstacles
list_obstacles(const FigureDrawing *drawing)
{
	const Graph *graph = &drawing->draft->graph;
	Obstacles all = {ARENA_ARRAY(drawing->draft->arena, Box,
								 2 * graph->node_count + (DOTS_ON_BOND + 1) * graph->edge_count)};

	for (int atom = 0; atom < graph->node_count; atom++)
		all.boxes[all.count++] = drawing->labels[atom];
	for (int bond = 0; bond < graph->edge_count; bond++)
	{
		for (int dot = 1; dot <= DOTS_ON_BOND; dot++)
			all.boxes[all.count++] = dot_on_bond(drawing, bond, dot / (DOTS_ON_BOND + 1.0));
	}
	return all;
}

void
draw_notes(FigureDrawing *drawing)
{
	const Figure *figure = drawing->figure;
	Canvas *canvas = drawing->canvas;
	Obstacles all = list_obstacles(drawing);

	canvas_write(canvas, "<g class=\"notes\" fill=\"%s\">", canvas_colour(canvas, NOTE_COLOUR));
	for (int atom = 0; atom < drawing->draft->graph.node_count; atom++)
	{
		if (figure->atoms[atom].note != NULL)
			put_note(canvas, &all, drawing->labels[atom], figure->atoms[atom].note);
	}
	canvas_write(canvas, "<g font-style=\"italic\">");
	for (int bond = 0; bond < drawing->draft->graph.edge_count; bond++)
	{
		if (figure->bonds[bond].note != NULL)
			put_note(canvas, &all, dot_on_bond(drawing, bond, 0.5), figure->bonds[bond].note);
	}
	canvas_write(canvas, "</g></g>\n");
}
