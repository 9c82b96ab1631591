/* All that one picture shows: figures in their places, signs between them, and footnotes. */
#ifndef MOTIF_SCENE_H
#define MOTIF_SCENE_H

#include "picture/canvas.h"
#include "picture/figure.h"

typedef enum SceneItemKind
{
	ITEM_FIGURE,
	ITEM_PLUS,
	ITEM_ARROW,
} SceneItemKind;

typedef struct SceneItem
{
	SceneItemKind kind;
	Point size; /* in pixels */
	Point centre;

	/* Of a figure. */
	const Figure *figure;
	double scale;
	Point ink_centre; /* from its own origin, before it is scaled */
} SceneItem;

typedef struct Scene
{
	Arena *arena;
	SceneItem *items;
	int item_count;
	int item_capacity;
	const char **footnotes;
	int footnote_count;
	int footnote_capacity;
} Scene;

/* Measured, and centred on the origin. */
extern SceneItem figure_item(const Figure *figure, double scale);

extern void scene_add(Scene *scene, SceneItem item);

/* Returns its number, from 1.  Equal texts share one. */
extern int scene_add_footnote(Scene *scene, const char *text);

extern void scene_draw(const Scene *scene, Canvas *canvas, Point origin);

#endif
