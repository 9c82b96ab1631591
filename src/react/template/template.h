/* The template of a mapped reaction: the transform that its centre stands for. */
#ifndef MOTIF_TEMPLATE_H
#define MOTIF_TEMPLATE_H

#include "react/reaction.h"

/*
 * Gives a canonical reaction SMARTS of the atoms that change, those within "radius" bonds of them,
 * and the groups that leave or enter.  The text is NULL if no mapped atom changes.
 */
extern bool reaction_template(const Reaction *reaction, int radius, Arena *arena, Problem *problem,
							  const char **smarts);

#endif
