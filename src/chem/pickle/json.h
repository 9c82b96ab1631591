/* RDKit's JSON for a molecule: CommonChem, and RDKit's own later dialect of it. */
#ifndef MOTIF_PICKLE_JSON_H
#define MOTIF_PICKLE_JSON_H

#include "chem/pickle/model.h"

/* An extension of ours, since the form has no atom maps.  RDKit passes over it. */
#define ATOM_MAPS_EXTENSION "motifAtomMaps"

/* The words for a ChiralTag, a BondStereoTag and a GroupTag. */
static const char *const chirality_words[] = {"unspecified", "cw", "ccw", "other"};
static const char *const bond_stereo_words[] = {"unspecified", "either", "cis",		 "trans",
												"cis",		   "trans",	 "atrop_cw", "atrop_ccw"};
static const char *const stereo_group_words[] = {"abs", "or", "and"};

/* The text must hold one molecule. */
extern bool model_from_json(Span text, Arena *arena, Problem *problem, Model *model);

/* The name of something in a molecule that the JSON cannot say, or NULL. */
extern const char *feature_beyond_json(const Molecule *molecule, Arena *arena);

/* The model of a molecule must be in a Kekulé form. */
extern char *model_to_json(const Model *model, Arena *arena);

#endif
