/* The stereo that a transform orders.  Atoms and bonds are numbered as they are written. */
#ifndef MOTIF_RECIPE_STEREO_H
#define MOTIF_RECIPE_STEREO_H

#include "react/transform/recipe.h"

/* That of the written neighbours in ascending order, with what is not written last. */
extern Parity ascending_parity(const TransformMolecule *molecule, int atom);

/* Whether the same mark on both atoms would mean an inversion. */
extern bool like_marks_invert(const TransformMolecule *reactant, int from,
							  const TransformMolecule *product, int to);

extern CentreChange centre_change(const TransformMolecule *reactant, int from,
								  const TransformMolecule *product, int to);

/* Whether a centre with three neighbours is inverted by the fourth that the product gives it. */
extern bool gained_ligand_inverts(const TransformMolecule *reactant, int from,
								  const TransformMolecule *product, int to);

/* A double bond that is written with a neighbour at each end has the stereo that is written. */
extern void state_geometry(const Notation *notation, int i, ProductBond *bond);

#endif
