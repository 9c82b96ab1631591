/* A figure on its way onto a canvas: what the draw_*.c files share. */
#ifndef MOTIF_DRAWING_H
#define MOTIF_DRAWING_H

#include "picture/canvas.h"
#include "picture/figure.h"

#define INK_COLOUR "#222"
#define NOTE_COLOUR "#666"

typedef struct FigureDrawing
{
	Canvas *canvas;
	const Figure *figure;
	const Draft *draft;
	Point *pixels; /* by atom */
	Box *labels;   /* by atom: its symbol, hydrogens and charge, once draw_atoms() has run */
} FigureDrawing;

/* draw_atoms.c */
extern void draw_atoms(FigureDrawing *drawing);

/* How far from an atom a line must start, in one direction, to miss its symbol. */
extern double symbol_clearance(const FigureDrawing *drawing, int atom, Point direction);

/* draw_bonds.c */
extern void draw_bonds(FigureDrawing *drawing);

/* draw_brackets.c */
extern void draw_brackets(FigureDrawing *drawing);

/* draw_notes.c */
extern void draw_notes(FigureDrawing *drawing);

#endif
