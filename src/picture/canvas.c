#include "picture/canvas.h"

#include <stdarg.h>
#include <stdio.h>

#define LONGEST_MARKUP 512
#define REPLACEMENT_CHARACTER 0xfffd
#define FIRST_WIDE_CHARACTER 0x2e80 /* East Asian scripts, and emoji */

/* No font is at hand to measure.  These are Helvetica's widths from " " on, in thousandths. */
static const short ascii_widths[] = {
	278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333,  278, 278, 556, 556, 556,
	556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667,
	611, 778, 722, 278, 500, 667, 556, 833, 722, 778, 667, 778, 722, 667,  611, 722, 667, 944, 667,
	667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278,  556, 556, 222, 222, 500,
	222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500,  500, 334, 260, 334, 584};

int
take_code_point(Span *text)
{
	int first = (unsigned char) text->chars[0];
	int length = first < 0xc0 ? 1 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
	int code = length == 1 ? first : first & (0xff >> (length + 1));

	length = (int) MIN_OF(length, text->length);
	for (int i = 1; i < length; i++)
		code = code << 6 | (text->chars[i] & 0x3f);
	*text = span_after(*text, length);
	return code;
}

double
text_width(Span text)
{
	double width = 0;

	while (text.length > 0)
	{
		int code = take_code_point(&text);

		if (code >= ' ' && code <= '~')
			width += ascii_widths[code - ' '] / 1000.0;
		else
			width += code < FIRST_WIDE_CHARACTER ? 0.65 : 1;
	}
	return width;
}

void
canvas_write(Canvas *canvas, const char *format, ...)
{
	char markup[LONGEST_MARKUP];
	va_list arguments;

	if (canvas->svg == NULL)
		return;
	va_start(arguments, format);
	(void) vsnprintf(markup, sizeof(markup), format, arguments);
	va_end(arguments);
	text_add(canvas->svg, markup);
}

/* XML has no way to spell most control characters. */
void
canvas_write_escaped(Canvas *canvas, Span text)
{
	while (canvas->svg != NULL && text.length > 0)
	{
		int code = take_code_point(&text);

		if (code == '\t' || code == '\r')
			code = ' ';
		if (code < ' ' || (code >= 0x7f && code < 0xa0) || code == 0xfffe || code == 0xffff)
			code = REPLACEMENT_CHARACTER;
		if (code == '&' || code == '<' || code == '>')
			text_add(canvas->svg, code == '&' ? "&amp;" : code == '<' ? "&lt;" : "&gt;");
		else if (code > '~' || code == '"' || code == '\'')
			text_add_format(canvas->svg, "&#%d;", code);
		else
			text_add_char(canvas->svg, (char) code);
	}
}

const char *
canvas_colour(const Canvas *canvas, const char *usual)
{
	return canvas->palette.foreground != NULL ? canvas->palette.foreground : usual;
}

void
canvas_line(Canvas *canvas, Point from, Point to, bool dashed)
{
	box_cover(&canvas->ink, from, (Point){0});
	box_cover(&canvas->ink, to, (Point){0});
	canvas_write(canvas, "<path d=\"M%.1f %.1fL%.1f %.1f\"%s/>\n", from.x, from.y, to.x, to.y,
				 dashed ? " stroke-dasharray=\"2.5 3.5\"" : "");
}

void
canvas_polygon(Canvas *canvas, const Point *corners, int count)
{
	canvas_write(canvas, "<path d=\"");
	for (int i = 0; i < count; i++)
	{
		box_cover(&canvas->ink, corners[i], (Point){0});
		canvas_write(canvas, "%c%.1f %.1f", i == 0 ? 'M' : 'L', corners[i].x, corners[i].y);
	}
	canvas_write(canvas, "Z\" stroke-width=\"0.8\"/>\n");
}

void
canvas_text(Canvas *canvas, Point at, TextAnchor anchor, double size, const char *text)
{
	static const char *const anchors[] = {"start", "middle", "end"};
	double half_width = size * text_width(span_of(text)) / 2;

	box_cover(&canvas->ink, (Point){at.x + (ANCHOR_MIDDLE - (int) anchor) * half_width, at.y},
			  (Point){half_width, size / 2});
	canvas_write(canvas, "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" font-size=\"%.3g\">", at.x,
				 at.y + size * CAPITAL_HEIGHT / 2, anchors[anchor], size);
	canvas_write_escaped(canvas, span_of(text));
	canvas_write(canvas, "</text>");
}
