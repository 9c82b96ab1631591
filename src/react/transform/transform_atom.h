/* What a written atom of a transform says of the atom that it stands for. */
#ifndef MOTIF_TRANSFORM_ATOM_H
#define MOTIF_TRANSFORM_ATOM_H

#include "react/transform/transform.h"

#define UNSTATED INT32_MIN

/* The hydrogen count of "H{0-}". */
#define ANY_COUNT UNBOUNDED

/* The value that it names for a fact, or UNSTATED.  One of several alternatives counts, too. */
extern int stated_fact(const TransformMolecule *molecule, int atom, Fact fact);

/* WILDCARD unless it asks for one element. */
extern int stated_element(const TransformMolecule *molecule, int atom);

/* Whether it, or the first of its alternatives, asks for an aromatic atom. */
extern bool stated_aromatic(const TransformMolecule *molecule, int atom);

#endif
