/* RDKit's binary forms.  Formats 13 to 16 of a molecule are read, and 13 is written. */
#ifndef MOTIF_PICKLE_H
#define MOTIF_PICKLE_H

#include "chem/pickle/model.h"

/* Texts that ride along as private properties of the molecule, for what RDKit has no place for. */
typedef enum NoteKind
{
	NOTE_SMILES,
	NOTE_SMARTS,
	NOTE_MOLFILE,
	NOTE_KIND_COUNT,
} NoteKind;

typedef struct PickleNotes
{
	const char *texts[NOTE_KIND_COUNT]; /* NULL where there is none */
} PickleNotes;

/* In the order of a pickle. */
typedef enum ModelSide
{
	SIDE_OF_REACTANTS,
	SIDE_OF_PRODUCTS,
	SIDE_OF_AGENTS,
	MODEL_SIDES,
} ModelSide;

typedef struct ReactionModel
{
	Model *molecules[MODEL_SIDES];
	int counts[MODEL_SIDES];
	PickleNotes notes;
} ReactionModel;

extern bool reaction_model_from_pickle(Span pickle, Arena *arena, Problem *problem,
									   ReactionModel *reaction);
extern Span reaction_model_to_pickle(const ReactionModel *reaction, Arena *arena);

/* The model points into the pickle. */
extern bool model_from_pickle(Span pickle, Arena *arena, Problem *problem, Model *model,
							  PickleNotes *notes);

extern Span model_to_pickle(const Model *model, const PickleNotes *notes, Arena *arena);

/* Adds a note of the SMILES if RDKit's terms might not say all of it. */
extern Span molecule_to_pickle(const Molecule *molecule, PickleNotes *notes, Arena *arena);

/* The structure; and if the model has queries, a note of its SMARTS. */
extern bool molecule_and_query_from_model(const Model *model, Arena *arena, Problem *problem,
										  Molecule *molecule, PickleNotes *notes);

/* The same, or with the pickle's own notes if they hold.  The caller must check their texts. */
extern bool molecule_from_pickle(Span pickle, Arena *arena, Problem *problem, Molecule *molecule,
								 PickleNotes *notes);

#endif
