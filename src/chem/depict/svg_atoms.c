/* Atom labels.  No font is at hand to measure, so widths are those of a usual sans-serif. */
#include "chem/depict/canvas.h"

#include <stdio.h>
#include <stdlib.h>

#include "chem/perceive/stereo_groups.h"
#include "chem/perceive/valence.h"

/* In pixels. */
#define SMALL_FONT (0.7 * FONT_PIXELS)
#define BASELINE (0.36 * FONT_PIXELS) /* below the middle of a capital */
#define LINE_HEIGHT (0.9 * FONT_PIXELS)
#define SUBSCRIPT_DROP (0.25 * FONT_PIXELS)
#define SUPERSCRIPT_RISE (0.42 * FONT_PIXELS)
#define NOTE_DISTANCE 13.0

#define MINUS_SIGN "&#8722;"
#define BULLET "&#8226;"

typedef enum LabelSide
{
	SIDE_RIGHT,
	SIDE_LEFT,
	SIDE_ABOVE,
	SIDE_BELOW,
} LabelSide;

static int
shown_radicals(const Atom *atom)
{
	const Element *element = &elements[atom->element];

	return element->valence_count > 0 && !element->electropositive ? count_radicals(atom) : 0;
}

bool
has_label(const Draft *draft, int i)
{
	const Atom *atom = &draft->atoms[i];

	return atom->element != CARBON || atom->charge != 0 || atom->isotope != 0 ||
		   graph_degree(&draft->graph, i) == 0 || draft_is_cumulated(draft, i) ||
		   shown_radicals(atom) > 0;
}

static const char *
colour_of(int element)
{
	static const char *const colours[ELEMENT_COUNT] = {
		[BORON] = "#b5651d",	[NITROGEN] = "#1f4fd8",	  [OXYGEN] = "#d8201f",
		[FLUORINE] = "#1f9d55", [PHOSPHORUS] = "#d9730d", [SULFUR] = "#a58a00",
		[CHLORINE] = "#1f9d55", [BROMINE] = "#8c3a1f",	  [IODINE] = "#7d2e9e"};

	return colours[element] != NULL ? colours[element] : "#222";
}

static double
letters_width(const char *letters)
{
	double width = 0;

	for (; *letters != '\0'; letters++)
		width += strchr("Iilftr*", *letters) ? 0.32 : *letters >= 'a' ? 0.56 : 0.74;
	return width * FONT_PIXELS;
}

/* "anchor" is "start", "middle" or "end". */
static void
put_text(Canvas *canvas, Point at, const char *anchor, bool small, const char *text)
{
	text_add_format(&canvas->text, "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\"", at.x,
					at.y + BASELINE, anchor);
	if (small)
		text_add_format(&canvas->text, " font-size=\"%.1f\"", SMALL_FONT);
	text_add_format(&canvas->text, ">%s</text>", text);
}

/* Water and the acids are written with the hydrogens first. */
static LabelSide
hydrogen_side(const Canvas *canvas, int atom)
{
	static const Point ways[] = {{1, 0}, {-1, 0}, {0, -1}, {0, 1}};
	static const double handicaps[] = {0, 0.01, 0.3, 0.3};
	const Draft *draft = canvas->draft;
	int outer = elements[draft->atoms[atom].element].outer_electrons;
	LabelSide best = SIDE_RIGHT;
	double least = INFINITY;

	if (graph_degree(&draft->graph, atom) == 0)
		return outer == 6 || outer == 7 ? SIDE_LEFT : SIDE_RIGHT;
	for (int side = 0; side < (graph_degree(&draft->graph, atom) == 1 ? 2 : 4); side++)
	{
		double crowding = -1;

		for_each_link (link, &draft->graph, atom)
			crowding =
				fmax(crowding, point_dot(ways[side], point_direction(canvas->pixels[atom],
																	 canvas->pixels[link->node])));
		if (crowding + handicaps[side] < least)
		{
			least = crowding + handicaps[side];
			best = (LabelSide) side;
		}
	}
	return best;
}

/* Returns where a charge can follow. */
static Point
put_hydrogens(Canvas *canvas, int i, Point left, Point right)
{
	int count = canvas->draft->atoms[i].hydrogens;
	LabelSide side = hydrogen_side(canvas, i);
	char digits[12] = "";
	double digits_width;
	Point start = right;

	if (count > 1)
		(void) snprintf(digits, sizeof(digits), "%d", count);
	digits_width = 0.6 * SMALL_FONT * (double) strlen(digits);
	if (side == SIDE_LEFT)
		start.x = left.x - letters_width("H") - digits_width;
	else if (side != SIDE_RIGHT)
		start = (Point){canvas->pixels[i].x - letters_width("H") / 2,
						right.y + (side == SIDE_ABOVE ? -LINE_HEIGHT : LINE_HEIGHT)};
	put_text(canvas, start, "start", false, "H");
	start.x += letters_width("H");
	if (count > 1)
		put_text(canvas, (Point){start.x, start.y + SUBSCRIPT_DROP}, "start", true, digits);
	return side == SIDE_RIGHT ? start : right;
}

static void
put_charge(Canvas *canvas, const Atom *atom, Point at)
{
	TextBuffer text = {canvas->draft->arena};

	if (abs(atom->charge) > 1)
		text_add_number(&text, abs(atom->charge));
	if (atom->charge != 0)
		text_add(&text, atom->charge > 0 ? "+" : MINUS_SIGN);
	for (int i = 0; i < MIN_OF(shown_radicals(atom), 4); i++)
		text_add(&text, BULLET);
	if (text.length > 0)
		put_text(canvas, (Point){at.x, at.y - SUPERSCRIPT_RISE}, "start", true, text_finish(&text));
}

static void
draw_label(Canvas *canvas, int i)
{
	const Atom *atom = &canvas->draft->atoms[i];
	const char *symbol = elements[atom->element].symbol;
	Point left = point_along(canvas->pixels[i], (Point){1, 0}, -letters_width(symbol) / 2);
	Point right = point_along(canvas->pixels[i], (Point){1, 0}, letters_width(symbol) / 2);
	char digits[12];

	text_add_format(&canvas->text, "<g fill=\"%s\">", colour_of(atom->element));
	put_text(canvas, canvas->pixels[i], "middle", false, symbol);
	if (atom->isotope != 0)
	{
		int length = snprintf(digits, sizeof(digits), "%d", atom->isotope);

		put_text(canvas, (Point){left.x, left.y - SUPERSCRIPT_RISE}, "end", true, digits);
		left.x -= 0.6 * SMALL_FONT * length;
	}
	put_charge(canvas, atom, atom->hydrogens > 0 ? put_hydrogens(canvas, i, left, right) : right);
	text_add(&canvas->text, "</g>\n");
}

/* Of some directions round an atom, the one farthest from its bonds. */
static Point
free_direction(const Canvas *canvas, int atom)
{
	Point best = {0, -1};
	double least = INFINITY;

	for (int step = 0; step < 24; step++)
	{
		Point way = {sin(step * M_PI / 12), -cos(step * M_PI / 12)};
		double crowding = -1;

		for_each_link (link, &canvas->draft->graph, atom)
			crowding = fmax(crowding, point_dot(way, point_direction(canvas->pixels[atom],
																	 canvas->pixels[link->node])));
		best = crowding < least ? way : best;
		least = fmin(least, crowding);
	}
	return best;
}

/* A stereo group as "&1" or "or1", and an atom map as ":1". */
static void
draw_note(Canvas *canvas, int i, int group_number)
{
	const Atom *atom = &canvas->draft->atoms[i];
	double distance = NOTE_DISTANCE * (has_label(canvas->draft, i) ? 1.4 : 1);
	Point at = point_along(canvas->pixels[i], free_direction(canvas, i), distance);
	TextBuffer text = {canvas->draft->arena};

	if (atom->group != 0)
		text_add_format(&text, "%s%d", stereo_group_is_or(atom->group) ? "or" : "&amp;",
						group_number);
	if (atom->map != 0)
		text_add_format(&text, ":%d", atom->map);
	text_add(&canvas->text, "<g fill=\"#666\">");
	put_text(canvas, (Point){at.x, at.y - 0.3 * BASELINE}, "middle", true, text_finish(&text));
	text_add(&canvas->text, "</g>\n");
}

void
draw_atoms(Canvas *canvas)
{
	const Draft *draft = canvas->draft;
	const int *group_numbers = shown_group_numbers(draft);

	text_add_format(&canvas->text,
					"<g class=\"atoms\" font-family=\"Helvetica, Arial, sans-serif\" "
					"font-size=\"%.0f\">\n",
					FONT_PIXELS);
	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		if (has_label(draft, atom))
			draw_label(canvas, atom);
		if (draft->atoms[atom].group != 0 || draft->atoms[atom].map != 0)
			draw_note(canvas, atom, group_numbers[atom]);
	}
	text_add(&canvas->text, "</g>\n");
}
