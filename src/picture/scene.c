#include "picture/scene.h"

#include "picture/drawing.h"

#define HIGHLIGHT_COLOUR "#ffd866"

/* In pixels. */
#define HIGHLIGHT_RADIUS 6
#define LABEL_HIGHLIGHT_RADIUS 10
#define ARROW_HEAD 10.0

/* The group as a whole is translucent, so its overlaps do not show, and any ink is legible on it.
 */
static void
draw_highlight(FigureDrawing *drawing)
{
	const Figure *figure = drawing->figure;
	const Graph *graph = &drawing->draft->graph;
	Canvas *canvas = drawing->canvas;
	const char *colour = canvas->palette.highlight ? canvas->palette.highlight : HIGHLIGHT_COLOUR;

	canvas_write(canvas,
				 "<g class=\"highlight\" fill=\"%s\" stroke=\"%s\" stroke-width=\"%d\" "
				 "opacity=\"%.1f\">\n",
				 colour, colour, 2 * HIGHLIGHT_RADIUS, canvas->palette.foreground ? 0.5 : 0.8);
	for (int bond = 0; bond < graph->edge_count; bond++)
	{
		if (figure->bonds[bond].is_highlighted)
			canvas_line(canvas, drawing->pixels[graph->edges[bond].from],
						drawing->pixels[graph->edges[bond].to], false);
	}
	for (int atom = 0; atom < graph->node_count; atom++)
	{
		int radius = figure->atoms[atom].symbol ? LABEL_HIGHLIGHT_RADIUS : HIGHLIGHT_RADIUS;

		if (figure->atoms[atom].is_highlighted)
			canvas_write(canvas, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%d\" stroke=\"none\"/>\n",
						 drawing->pixels[atom].x, drawing->pixels[atom].y, radius);
	}
	canvas_write(canvas, "</g>\n");
}

static void
draw_figure(const Figure *figure, Canvas *canvas, Point origin)
{
	const Draft *draft = &figure->depiction.draft;
	FigureDrawing drawing = {canvas, figure, draft,
							 ARENA_ARRAY(canvas->arena, Point, draft->graph.node_count),
							 ARENA_ARRAY(canvas->arena, Box, draft->graph.node_count)};

	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		Point point = figure->depiction.points[atom];

		drawing.pixels[atom] = point_along(origin, (Point){point.x, -point.y}, figure->bond_pixels);
	}
	draw_highlight(&drawing);
	draw_bonds(&drawing);
	draw_atoms(&drawing);
	draw_brackets(&drawing);
	draw_notes(&drawing);
}

SceneItem
figure_item(const Figure *figure, double scale)
{
	Canvas canvas = {.arena = figure->depiction.draft.arena, .ink = EMPTY_BOX};

	draw_figure(figure, &canvas, (Point){0});
	return (SceneItem){ITEM_FIGURE, point_along((Point){0}, box_size(canvas.ink), scale),
					   .figure = figure, .scale = scale, .ink_centre = box_centre(canvas.ink)};
}

void
scene_add(Scene *scene, SceneItem item)
{
	*ARENA_PUSH(scene->arena, scene->items, scene->item_count, scene->item_capacity) = item;
}

int
scene_add_footnote(Scene *scene, const char *text)
{
	host_check_cancel();
	for (int i = 0; i < scene->footnote_count; i++)
	{
		if (strcmp(scene->footnotes[i], text) == 0)
			return i + 1;
	}
	*ARENA_PUSH(scene->arena, scene->footnotes, scene->footnote_count, scene->footnote_capacity) =
		text;
	return scene->footnote_count;
}

static void
draw_scaled_figure(const SceneItem *item, Canvas *canvas, Point centre)
{
	if (item->scale != 1)
		canvas_write(canvas, "<g transform=\"scale(%g)\">\n", item->scale);
	draw_figure(item->figure, canvas,
				point_minus(point_along((Point){0}, centre, 1 / item->scale), item->ink_centre));
	if (item->scale != 1)
		canvas_write(canvas, "</g>\n");
}

static void
draw_sign(const SceneItem *item, Canvas *canvas, Point centre)
{
	const char *colour = canvas_colour(canvas, INK_COLOUR);
	Point half = point_along((Point){0}, item->size, 0.5);
	Point tip = {centre.x + half.x, centre.y};
	Point head[] = {
		tip, {tip.x - ARROW_HEAD, tip.y - half.y}, {tip.x - ARROW_HEAD, tip.y + half.y}};

	canvas_write(canvas, "<g class=\"%s\" fill=\"%s\" stroke=\"%s\">\n",
				 item->kind == ITEM_PLUS ? "plus" : "arrow", colour, colour);
	canvas_line(canvas, (Point){centre.x - half.x, centre.y}, tip, false);
	if (item->kind == ITEM_PLUS)
		canvas_line(canvas, (Point){centre.x, centre.y - half.y},
					(Point){centre.x, centre.y + half.y}, false);
	else
		canvas_polygon(canvas, head, COUNT_OF(head));
	canvas_write(canvas, "</g>\n");
}

void
scene_draw(const Scene *scene, Canvas *canvas, Point origin)
{
	for (int i = 0; i < scene->item_count; i++)
	{
		const SceneItem *item = &scene->items[i];

		(item->kind == ITEM_FIGURE ? draw_scaled_figure
								   : draw_sign)(item, canvas, point_along(origin, item->centre, 1));
	}
}
