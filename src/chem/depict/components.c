/* Sets the components of a salt or mixture side by side, with room for their labels. */
#include "chem/depict/depiction.h"

#include "chem/depict/box.h"

/* In bond lengths.  Labels such as "NH3+" are wider than they are high. */
#define COLUMN_GAP 2.0
#define ROW_GAP 1.5
#define SHORTEST_ROW 20.0

static Box *
find_boxes(const Depiction *depiction)
{
	const Draft *draft = &depiction->draft;
	Box *boxes = ARENA_ARRAY(draft->arena, Box, draft->blocks.component_count);

	for (int i = 0; i < draft->blocks.component_count; i++)
		boxes[i] = EMPTY_BOX;
	for (int atom = 0; atom < draft->graph.node_count; atom++)
		box_cover(&boxes[draft->blocks.component_of_node[atom]], depiction->points[atom],
				  (Point){0});
	return boxes;
}

/* Centres as many boxes as fit on a row below "top", moves that down, and says how many. */
static int
fill_row(const Box *boxes, Point *shifts, int available, double width, double *top)
{
	double left = 0;
	double height = 0;
	int count = 0;

	for (; count < available && left < width; count++)
	{
		if (boxes[count].low.x > boxes[count].high.x)
			continue;
		shifts[count].x = left - boxes[count].low.x;
		left += boxes[count].high.x - boxes[count].low.x + COLUMN_GAP;
		height = fmax(height, boxes[count].high.y - boxes[count].low.y);
	}
	for (int i = 0; i < count; i++)
		shifts[i].y = *top - height / 2 - box_centre(boxes[i]).y;
	*top -= height + ROW_GAP;
	return count;
}

void
arrange_components(Depiction *depiction)
{
	const Blocks *blocks = &depiction->draft.blocks;
	int atom_count = depiction->draft.graph.node_count;
	double width = fmax(SHORTEST_ROW, 2 * sqrt(atom_count));
	double top = 0;
	Point *shifts = ARENA_ZEROS(depiction->draft.arena, Point, blocks->component_count);
	Box *boxes;

	if (blocks->component_count < 2)
		return;
	boxes = find_boxes(depiction);
	for (int done = 0; done < blocks->component_count;)
		done += fill_row(boxes + done, shifts + done, blocks->component_count - done, width, &top);
	for (int atom = 0; atom < atom_count; atom++)
		depiction->points[atom] =
			point_along(depiction->points[atom], shifts[blocks->component_of_node[atom]], 1);
}
