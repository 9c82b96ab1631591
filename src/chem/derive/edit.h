/*
 * The one way to change a molecule: thaw it into an Edit, change atoms and bonds, and pack it.
 *
 * Atoms and bonds keep their numbers from thawing to the end, and new ones get the next numbers.
 * Change an element, a charge, a hydrogen count or a bond's kind in place, in "draft.atoms" and
 * "draft.bonds"; use the functions below to add and remove.  No hydrogen count changes by itself.
 * Perceived facts, such as rings and valences, stay those of the molecule that was thawed.
 *
 * Stereo follows the ligands.  Where a centre, or an end of a double bond, has lost one ligand and
 * gained one, the new takes the place of the old; a hydrogen or a lone pair counts as a ligand.
 * Where more have changed the mark goes, unless edit_replace_ligand() has said which took whose
 * place.  To invert or drop a mark, change its "parity" in place.  Arrangements follow their
 * ligands likewise, and follow_sgroups.c says what becomes of brackets.
 */
#ifndef MOTIF_DERIVE_EDIT_H
#define MOTIF_DERIVE_EDIT_H

#include "chem/molecule.h"

/* Aromatic bonds must still form rings when they are packed, so cut rings in the Kekulé form. */
typedef enum BondForm
{
	FORM_AROMATIC,
	FORM_KEKULE,
} BondForm;

typedef struct EditedAtom
{
	bool removed;
	int ligands[4]; /* of a centre, in the order to which its parity refers */
} EditedAtom;

typedef struct EditedBond
{
	bool removed;
	bool is_new;
	int substituents[2][2]; /* at the "from" and "to" ends; the parity is that of the first two */
} EditedBond;

typedef struct Edit
{
	Draft draft; /* its links are stale after adding or removing; see edit_linked_graph() */
	EditedAtom *atoms;
	EditedBond *bonds;
	int atom_capacity;
	int bond_capacity;
	int stereo_group_count; /* numbers below this are taken */
	bool is_linked;
} Edit;

extern Edit edit_empty(Arena *arena);

/* Atoms and bonds are numbered as by molecule_unpack(). */
extern Edit edit_thaw(const Molecule *molecule, BondForm form, Arena *arena);

/*
 * Adds a copy of an unpacked molecule, with stereo groups of its own.  Returns the number of its
 * first atom; its bonds follow the bonds that were there.
 */
extern int edit_add_molecule(Edit *edit, const Draft *unpacked);

/* These return the new number, and may move the arrays.  The atoms must not have a bond yet. */
extern int edit_add_atom(Edit *edit, Atom atom);
extern int edit_add_bond(Edit *edit, int from, int to, BondKind kind);

/* An atom's bonds go with it. */
extern void edit_remove_atom(Edit *edit, int atom);
extern void edit_remove_bond(Edit *edit, int bond);

static inline bool
edit_has_bond(const Edit *edit, int bond)
{
	Edge edge = edit->draft.graph.edges[bond];

	return !(edit->bonds[bond].removed | edit->atoms[edge.from].removed |
			 edit->atoms[edge.to].removed);
}

/* Leaves the atom's hydrogen count to its valence when it is packed, as for "C" in a SMILES. */
extern void edit_imply_hydrogens(Edit *edit, int atom);

/* The graph with the links of the bonds that are left. */
extern const Graph *edit_linked_graph(Edit *edit);

/* Says that a ligand of an atom has taken another's place, for its stereo and its double bond's. */
extern void edit_replace_ligand(Edit *edit, int atom, int old_ligand, int new_ligand);

/* Seen from the first ligand, the others run as the parity says. */
extern void edit_set_centre(Edit *edit, int atom, const int ligands[4], Parity parity);

/* The parity is that of a present neighbour of the bond's "from" atom and one of its "to" atom. */
extern void edit_set_double_bond(Edit *edit, int bond, int from_neighbour, int to_neighbour,
								 Parity parity);

/*
 * Perceives and packs what is left, or reports why that is no molecule.  The edit can go on.
 * "numbers" may be NULL; it gets each atom's number in the molecule, or -1 for one that is gone.
 */
extern bool edit_pack(const Edit *edit, Problem *problem, Molecule *molecule, int *numbers);

#endif
