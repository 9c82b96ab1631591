/*
 * Fits a scene and its caption into a frame.  The caption, which is the footnotes and the legend,
 * keeps its size so that a page of pictures reads evenly, and the scene takes what room is left.
 * The viewBox does the scaling: one of its units is a pixel of the scene at its natural size.
 */
#include "picture/frame.h"

#include "picture/colour.h"
#include "picture/drawing.h"

/* In pixels. */
#define MARGIN 12.0
#define LEGEND_FONT_PIXELS 13.0
#define FOOTNOTE_FONT_PIXELS 11.0
#define NATURAL_CAPTION_WIDTH 320.0
#define STROKE_PIXELS 1.4
#define THINNEST_STROKE 0.8
#define USUAL_FRAME 200.0

#define LINE_SPACING 1.25
#define LARGEST_CAPTION_SHARE 0.45 /* of the height */

typedef struct CaptionLine
{
	Span text;
	bool is_legend;
} CaptionLine;

typedef struct Caption
{
	CaptionLine *lines;
	int count;
	int capacity;
	double shrinkage; /* of its fonts */
	Point size;
} Caption;

static double
font_of(const Caption *caption, bool is_legend)
{
	return caption->shrinkage * (is_legend ? LEGEND_FONT_PIXELS : FOOTNOTE_FONT_PIXELS);
}

/* As much as fits a width, and at least a character.  It ends between words if it can. */
static Span
take_fitting(Span *text, double width)
{
	Span rest = *text;
	Span line = {text->chars, 0};
	ptrdiff_t at_break = 0;

	while (rest.length > 0)
	{
		const char *start = rest.chars;
		int code = take_code_point(&rest);

		width -= text_width(span_between(start, rest.chars));
		if (width < 0 && line.length > 0)
		{
			line.length = at_break > 0 ? at_break : line.length;
			break;
		}
		line.length = rest.chars - line.chars;
		at_break = code == ' ' || code == '-' || code == ',' ? line.length : at_break;
	}
	*text = span_after(*text, line.length);
	return line;
}

static void
add_wrapped(Caption *caption, Span text, bool is_legend, double width, Arena *arena)
{
	double font = font_of(caption, is_legend);

	while (text.length > 0)
	{
		Span paragraph = span_trim_end(span_take_line(&text));

		do
		{
			Span line = take_fitting(&paragraph, width / font);

			host_check_cancel();
			*ARENA_PUSH(arena, caption->lines, caption->count, caption->capacity) =
				(CaptionLine){line, is_legend};
			caption->size.x = fmax(caption->size.x, font * text_width(line));
			caption->size.y += font * LINE_SPACING;
		} while (paragraph.length > 0);
	}
}

/* Its fonts shrink until it fits the room. */
static Caption
lay_out_caption(const Scene *scene, const char *legend, Point room)
{
	Caption caption = {.shrinkage = 1};

	for (;;)
	{
		for (int i = 0; i < scene->footnote_count; i++)
		{
			TextBuffer text = {scene->arena};

			text_add_format(&text, "(%d) %s", i + 1, scene->footnotes[i]);
			add_wrapped(&caption, span_of(text_finish(&text)), false, room.x, scene->arena);
		}
		if (legend != NULL)
			add_wrapped(&caption, span_of(legend), true, room.x, scene->arena);
		if (caption.size.y <= room.y)
			return caption;
		caption = (Caption){caption.lines, 0, caption.capacity, 0.85 * caption.shrinkage};
	}
}

/* "top" is the middle of its upper edge, in pixels of the frame. */
static void
draw_caption(const Caption *caption, Canvas *canvas, Point top, double scale)
{
	for (int i = 0; i < caption->count; i++)
	{
		CaptionLine line = caption->lines[i];
		double font = font_of(caption, line.is_legend);

		canvas_write(canvas,
					 "<text class=\"%s\" x=\"%.1f\" y=\"%.1f\" text-anchor=\"middle\" "
					 "font-size=\"%.3g\" fill=\"%s\">",
					 line.is_legend ? "legend" : "footnote", top.x / scale, (top.y + font) / scale,
					 font / scale,
					 canvas_colour(canvas, line.is_legend ? INK_COLOUR : NOTE_COLOUR));
		canvas_write_escaped(canvas, line.text);
		canvas_write(canvas, "</text>\n");
		top.y += font * LINE_SPACING;
	}
}

static Box
scene_box(const Scene *scene)
{
	Box box = EMPTY_BOX;

	for (int i = 0; i < scene->item_count; i++)
		box_cover(&box, scene->items[i].centre, point_along((Point){0}, scene->items[i].size, 0.5));
	return box;
}

/* Ethanol does not swell to fill a frame that was meant for drugs, but a poster's grows with it. */
static double
choose_scale(const Frame *frame, Point natural, double caption_height)
{
	double width = frame->width > 0 ? frame->width : INFINITY;
	double height = frame->height > 0 ? frame->height : INFINITY;

	if (frame->width == 0 && frame->height == 0)
		return 1;
	return fmin(fmin(width / natural.x, (height - caption_height) / natural.y),
				fmax(1, fmin(width, height) / USUAL_FRAME));
}

static void
open_document(Canvas *canvas, Point size, double scale)
{
	canvas_write(canvas,
				 "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" "
				 "viewBox=\"0 0 %.6g %.6g\" font-family=\"Helvetica, Arial, sans-serif\" "
				 "stroke-width=\"%.3g\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n",
				 size.x, size.y, size.x / scale, size.y / scale,
				 fmin(fmax(STROKE_PIXELS, THINNEST_STROKE / scale), 2 * STROKE_PIXELS));
	if (canvas->palette.background != NULL && !is_no_colour(canvas->palette.background))
		canvas_write(canvas, "<rect width=\"100%%\" height=\"100%%\" fill=\"%s\"/>\n",
					 canvas->palette.background);
}

char *
scene_to_svg(const Scene *scene, const Frame *frame)
{
	TextBuffer svg = {scene->arena};
	Canvas canvas = {scene->arena, &svg, frame->palette, EMPTY_BOX};
	Box box = scene_box(scene);
	Point natural = point_along(box_size(box), (Point){MARGIN, MARGIN}, 2);
	Point room = {frame->width > 0 ? 0.94 * frame->width : fmax(natural.x, NATURAL_CAPTION_WIDTH),
				  frame->height > 0 ? LARGEST_CAPTION_SHARE * frame->height : INFINITY};
	Caption caption = lay_out_caption(scene, frame->legend, room);
	double below = caption.size.y + fmin(MARGIN / 3, caption.size.y / 4);
	double scale = choose_scale(frame, natural, below);
	Point size = {frame->width > 0 ? frame->width
								   : ceil(fmax(scale * natural.x, caption.size.x + MARGIN)),
				  frame->height > 0 ? frame->height : ceil(scale * natural.y + below)};
	Point middle = {size.x / 2 / scale, (size.y - below) / 2 / scale};

	open_document(&canvas, size, scale);
	scene_draw(scene, &canvas, point_minus(middle, box_centre(box)));
	draw_caption(&caption, &canvas, (Point){size.x / 2, size.y - below}, scale);
	canvas_write(&canvas, "</svg>\n");
	return text_finish(&svg);
}
