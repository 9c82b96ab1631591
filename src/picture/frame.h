/* A scene as an SVG document of some size, with a legend. */
#ifndef MOTIF_FRAME_H
#define MOTIF_FRAME_H

#include "picture/scene.h"

#define MAX_PICTURE_PIXELS 100000
#define MAX_LEGEND_BYTES 10000

typedef struct Frame
{
	int width; /* in pixels; 0 for as many as it takes */
	int height;
	const char *legend; /* UTF-8, or NULL */
	Palette palette;
} Frame;

/* The result is ASCII.  It has no ids and no style sheet, so any number can share a page. */
extern char *scene_to_svg(const Scene *scene, const Frame *frame);

#endif
