/*
 * Lines and text as SVG, in pixels with y downwards.  A canvas keeps the box round its ink, so all
 * is drawn twice: once without output to be measured, and then in its place.
 */
#ifndef MOTIF_CANVAS_H
#define MOTIF_CANVAS_H

#include "base/lines.h"
#include "base/text_buffer.h"
#include "chem/depict/box.h"

#define FONT_PIXELS 15.0
#define SMALL_FONT_PIXELS 10.5
#define CAPITAL_HEIGHT 0.72 /* of the font's size */

/* The colours are safe within an attribute. */
typedef struct Palette
{
	const char *background; /* NULL for none */
	const char *foreground; /* NULL for black, with elements in their colours */
	const char *highlight;	/* NULL for yellow */
} Palette;

typedef struct Canvas
{
	Arena *arena;
	TextBuffer *svg; /* NULL while measuring */
	Palette palette;
	Box ink;
} Canvas;

typedef enum TextAnchor
{
	ANCHOR_START,
	ANCHOR_MIDDLE,
	ANCHOR_END,
} TextAnchor;

extern void canvas_write(Canvas *canvas, const char *format, ...)
	__attribute__((format(printf, 2, 3)));

/* Any UTF-8, as the ASCII that XML reads as that text. */
extern void canvas_write_escaped(Canvas *canvas, Span text);

/* The foreground, or "usual" if there is none. */
extern const char *canvas_colour(const Canvas *canvas, const char *usual);

extern void canvas_line(Canvas *canvas, Point from, Point to, bool dashed);
extern void canvas_polygon(Canvas *canvas, const Point *corners, int count);

/* "at" is at half the height of a capital. */
extern void canvas_text(Canvas *canvas, Point at, TextAnchor anchor, double size, const char *text);

/* In units of the font's size. */
extern double text_width(Span text);

/* Removes the first character from a text that has one. */
extern int take_code_point(Span *text);

#endif
