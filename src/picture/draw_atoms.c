/* Atom labels: a symbol on the atom's place, with its hydrogens, charge and isotope round it. */
#include "picture/drawing.h"

#include <stdio.h>
#include <stdlib.h>

/* In pixels. */
#define LINE_HEIGHT (0.9 * FONT_PIXELS)
#define SUBSCRIPT_DROP (0.33 * FONT_PIXELS)
#define SUPERSCRIPT_RISE (0.36 * FONT_PIXELS)
#define SYMBOL_PADDING 3.2
#define SUPERSCRIPT_CLEARANCE 19.0
#define STAR_DROP (0.2 * FONT_PIXELS)
#define WIDEST_CENTRED_END 20.0

#define UPPER_RIGHT ((Point){0.85, -0.53})
#define UPPER_LEFT ((Point){-0.85, -0.53})
#define SAME_WAY 0.9 /* a cosine */

#define MINUS_SIGN "\xe2\x88\x92"
#define BULLET "\xe2\x80\xa2"

typedef enum LabelSide
{
	SIDE_RIGHT,
	SIDE_LEFT,
	SIDE_ABOVE,
	SIDE_BELOW,
} LabelSide;

static const char *
colour_of(int element)
{
	static const char *const colours[ELEMENT_COUNT] = {
		[BORON] = "#b5651d",	[NITROGEN] = "#1f4fd8",	  [OXYGEN] = "#d8201f",
		[FLUORINE] = "#1f9d55", [PHOSPHORUS] = "#d9730d", [SULFUR] = "#a58a00",
		[CHLORINE] = "#1f9d55", [BROMINE] = "#8c3a1f",	  [IODINE] = "#7d2e9e"};

	return colours[element] != NULL ? colours[element] : INK_COLOUR;
}

/* That of a wildcard is the number in its symbol, as in "R1". */
static bool
shows_isotope(const Atom *atom)
{
	return atom->isotope != 0 && atom->element != WILDCARD;
}

static double
symbol_width(const FigureDrawing *drawing, int atom)
{
	return FONT_PIXELS * text_width(span_of(drawing->figure->atoms[atom].symbol));
}

/* The cosine of the angle from a direction to the atom's nearest bond. */
static double
crowding(const FigureDrawing *drawing, int atom, Point way)
{
	double most = -1;

	for_each_link (link, &drawing->draft->graph, atom)
		most = fmax(most, point_dot(way, point_direction(drawing->pixels[atom],
														 drawing->pixels[link->node])));
	return most;
}

/* Water and the acids are written with the hydrogens first. */
static LabelSide
free_side(const FigureDrawing *drawing, int atom)
{
	static const Point ways[] = {{1, 0}, {-1, 0}, {0, -1}, {0, 1}};
	static const double handicaps[] = {0, 0.1, 0.3, 0.3};
	int degree = graph_degree(&drawing->draft->graph, atom);
	int outer = elements[drawing->draft->atoms[atom].element].outer_electrons;
	LabelSide best = SIDE_RIGHT;

	if (degree == 0)
		return outer == 6 || outer == 7 ? SIDE_LEFT : SIDE_RIGHT;
	for (int side = 1; side < (degree == 1 ? 2 : 4); side++)
	{
		if (crowding(drawing, atom, ways[side]) + handicaps[side] <
			crowding(drawing, atom, ways[best]) + handicaps[best])
			best = (LabelSide) side;
	}
	return best;
}

/* A long symbol at the end of a chain, such as "F,Cl,Br", runs on away from its bond. */
static double
symbol_shift(const FigureDrawing *drawing, int atom)
{
	double width = symbol_width(drawing, atom);

	if (width <= WIDEST_CENTRED_END || graph_degree(&drawing->draft->graph, atom) != 1)
		return 0;
	return (free_side(drawing, atom) == SIDE_LEFT ? -1 : 1) * (width - 0.7 * FONT_PIXELS) / 2;
}

/* At the upper right, unless a bond leaves that way and the top or the upper left is free. */
static LabelSide
charge_side(const FigureDrawing *drawing, int atom)
{
	if (drawing->draft->atoms[atom].hydrogens > 0 ||
		crowding(drawing, atom, UPPER_RIGHT) <= SAME_WAY)
		return SIDE_RIGHT;
	if (crowding(drawing, atom, (Point){0, -1}) < 0.8)
		return SIDE_ABOVE;
	return crowding(drawing, atom, UPPER_LEFT) <= SAME_WAY ? SIDE_LEFT : SIDE_RIGHT;
}

static bool
meets_superscript(const FigureDrawing *drawing, int i, Point direction)
{
	const Atom *atom = &drawing->draft->atoms[i];

	if (point_dot(direction, UPPER_RIGHT) > SAME_WAY)
		return atom->charge != 0 && atom->hydrogens == 0 && charge_side(drawing, i) == SIDE_RIGHT;
	return shows_isotope(atom) && direction.x < -0.4 && direction.y < 0.1;
}

/* A symbol's outline is taken to lie between an ellipse and a rectangle. */
double
symbol_clearance(const FigureDrawing *drawing, int atom, Point direction)
{
	double half_width;

	if (drawing->figure->atoms[atom].symbol == NULL || point_length(direction) == 0)
		return 0;
	half_width = symbol_width(drawing, atom) / 2 - fabs(symbol_shift(drawing, atom));
	if (meets_superscript(drawing, atom, direction))
		return SUPERSCRIPT_CLEARANCE;
	return 1 /
		   cbrt(pow(fabs(direction.x) / (half_width + SYMBOL_PADDING), 3) +
				pow(fabs(direction.y) / (CAPITAL_HEIGHT * FONT_PIXELS / 2 + SYMBOL_PADDING), 3));
}

/* Returns where a charge can follow. */
static Point
put_hydrogens(FigureDrawing *drawing, int atom, Point left, Point right)
{
	int count = drawing->draft->atoms[atom].hydrogens;
	LabelSide side = free_side(drawing, atom);
	double width = FONT_PIXELS * text_width(span_of("H"));
	char digits[12] = "";
	Point start = right;

	if (count > 1)
		(void) snprintf(digits, sizeof(digits), "%d", count);
	if (side == SIDE_LEFT)
		start.x = left.x - width - SMALL_FONT_PIXELS * text_width(span_of(digits));
	else if (side != SIDE_RIGHT)
		start = (Point){drawing->pixels[atom].x - width / 2,
						right.y + (side == SIDE_ABOVE ? -LINE_HEIGHT : LINE_HEIGHT)};
	canvas_text(drawing->canvas, start, ANCHOR_START, FONT_PIXELS, "H");
	start.x += width;
	if (count > 1)
		canvas_text(drawing->canvas, (Point){start.x, start.y + SUBSCRIPT_DROP}, ANCHOR_START,
					SMALL_FONT_PIXELS, digits);
	return side == SIDE_RIGHT ? start : right;
}

static void
put_charge(FigureDrawing *drawing, int atom, Point left, Point right)
{
	const Atom *shown = &drawing->draft->atoms[atom];
	TextBuffer text = {drawing->draft->arena};
	Point at = {right.x + 0.5, right.y - SUPERSCRIPT_RISE};
	LabelSide side = charge_side(drawing, atom);
	TextAnchor anchor = side == SIDE_RIGHT	? ANCHOR_START
						: side == SIDE_LEFT ? ANCHOR_END
											: ANCHOR_MIDDLE;

	if (abs(shown->charge) > 1)
		text_add_number(&text, abs(shown->charge));
	if (shown->charge != 0)
		text_add(&text, shown->charge > 0 ? "+" : MINUS_SIGN);
	for (int i = 0; i < MIN_OF(drawing->figure->atoms[atom].radicals, 4); i++)
		text_add(&text, BULLET);
	if (text.length == 0)
		return;
	if (side == SIDE_ABOVE)
		at = (Point){drawing->pixels[atom].x, right.y - 0.7 * FONT_PIXELS};
	else if (side == SIDE_LEFT)
		at.x = left.x - 0.5;
	canvas_text(drawing->canvas, at, anchor, SMALL_FONT_PIXELS, text_finish(&text));
}

static void
draw_label(FigureDrawing *drawing, int i)
{
	const Atom *atom = &drawing->draft->atoms[i];
	Canvas *canvas = drawing->canvas;
	Point middle = point_along(drawing->pixels[i], (Point){1, 0}, symbol_shift(drawing, i));
	Point left = {middle.x - symbol_width(drawing, i) / 2, middle.y};
	Point right = {middle.x + symbol_width(drawing, i) / 2, middle.y};
	char digits[12];

	canvas_write(canvas, "<g fill=\"%s\">", canvas_colour(canvas, colour_of(atom->element)));
	if (strcmp(drawing->figure->atoms[i].symbol, "*") == 0)
		middle.y += STAR_DROP;
	canvas_text(canvas, middle, ANCHOR_MIDDLE, FONT_PIXELS, drawing->figure->atoms[i].symbol);
	if (shows_isotope(atom))
	{
		(void) snprintf(digits, sizeof(digits), "%d", atom->isotope);
		canvas_text(canvas, (Point){left.x, left.y - SUPERSCRIPT_RISE}, ANCHOR_END,
					SMALL_FONT_PIXELS, digits);
		left.x -= SMALL_FONT_PIXELS * text_width(span_of(digits));
	}
	put_charge(drawing, i, left,
			   atom->hydrogens > 0 ? put_hydrogens(drawing, i, left, right) : right);
	canvas_write(canvas, "</g>\n");
}

void
draw_atoms(FigureDrawing *drawing)
{
	Canvas *canvas = drawing->canvas;
	Box ink = canvas->ink;

	canvas_write(canvas, "<g class=\"atoms\">\n");
	for (int atom = 0; atom < drawing->draft->graph.node_count; atom++)
	{
		canvas->ink = (Box){drawing->pixels[atom], drawing->pixels[atom]};
		if (drawing->figure->atoms[atom].symbol != NULL)
			draw_label(drawing, atom);
		drawing->labels[atom] = canvas->ink;
		box_cover(&ink, canvas->ink.low, (Point){0});
		box_cover(&ink, canvas->ink.high, (Point){0});
	}
	canvas->ink = ink;
	canvas_write(canvas, "</g>\n");
}
