/* A pattern as a drawing. */
#ifndef MOTIF_PATTERN_FIGURE_H
#define MOTIF_PATTERN_FIGURE_H

#include "picture/query_label.h"
#include "picture/scene.h"

/* What is too long to stand beside an atom becomes a footnote of the scene. */
extern bool figure_of_pattern(const Pattern *pattern, Recursions recursions,
							  const Alignment *alignment, Scene *scene, Problem *problem,
							  Figure *figure);

#endif
