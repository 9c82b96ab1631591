/* A reaction or a transform as a chemist writes it: reactants, an arrow under the agents, products.
 */
#ifndef MOTIF_SCHEME_H
#define MOTIF_SCHEME_H

#include "picture/scene.h"
#include "react/reaction.h"
#include "react/transform/transform.h"

typedef struct SchemeOptions
{
	bool highlights_centre;
	bool shows_maps;
} SchemeOptions;

extern bool scene_of_reaction(const Reaction *reaction, SchemeOptions options, Problem *problem,
							  Scene *scene);
extern bool scene_of_transform(const Transform *transform, SchemeOptions options, Problem *problem,
							   Scene *scene);

#endif
