/*
 * Cuts the bonds from metals to their ligands, by the rules of RDKit's MetalDisconnector.
 *
 * Drawings of complexes often have wrong charges, so those of the ligands are not trusted.  Each
 * ligand atom gets the charge that its remaining valence calls for, and the metals that it was
 * bound to pay for a negative one.  In "CC(=O)O[Zn][N+](C)(C)C" the oxygen is left with one bond
 * and becomes O-, the nitrogen with three and becomes neutral, and the zinc becomes Zn+.  The net
 * charge can therefore change.
 */
#include "standardize/metals.h"

#include "chem/perceive/valence.h"
#include "match/smarts/smarts_table.h"
#include "standardize/step.h"

#define TRANSITION_METALS_AND_AL                                                                   \
	"Al,Sc,Ti,V,Cr,Mn,Fe,Co,Ni,Cu,Zn,Y,Zr,Nb,Mo,Tc,Ru,Rh,Pd,Ag,Cd,Hf,Ta,W,Re,Os,Ir,Pt,Au"
#define OTHER_METALS "Li,Na,K,Rb,Cs,Fr,Be,Mg,Ca,Sr,Ba,Ra,Ga,In,Sn,Hg,Tl,Pb,Bi"

/* From Matt Swain's MolVS, as RDKit has them.  Grignard reagents and organomercurials stay. */
static const char *const ionic_bond_texts[] = {
	"[" TRANSITION_METALS_AND_AL "," OTHER_METALS "]~[#7,#8,F]",
	"[" TRANSITION_METALS_AND_AL "]~[B,C,Si,P,As,Sb,S,Se,Te,Cl,Br,I,At]",
};
static SmartsTable ionic_bonds = SMARTS_TABLE(ionic_bond_texts);

typedef struct CutAtom
{
	bool is_metal;
	int lost_bonds;
	int lost_valence;  /* of a ligand; a bond that it donated counts nothing */
	int charge_gained; /* by a metal */
} CutAtom;

typedef struct Disconnection
{
	Edit edit; /* its links stay those of the whole molecule */
	CutAtom *atoms;
} Disconnection;

static int
covalent_order(BondKind kind)
{
	return kind <= BOND_QUADRUPLE ? (int) kind : 0;
}

static bool
cut_bond(void *state, const int *atoms, int atom_count)
{
	Disconnection *cut = state;
	const Draft *draft = &cut->edit.draft;

	for_each_link (link, &draft->graph, atoms[0])
	{
		if (link->node != atoms[1])
			continue;
		cut->atoms[atoms[0]].is_metal = true;
		cut->atoms[atoms[1]].lost_bonds++;
		cut->atoms[atoms[1]].lost_valence += covalent_order(draft->bonds[link->edge].kind);
		edit_remove_bond(&cut->edit, link->edge);
	}
	return true;
}

/* The least usual valence that is no less than this one, or -1. */
static int
next_usual_valence(const Element *element, int valence)
{
	for (int i = 0; i < element->valence_count; i++)
	{
		if (element->valences[i] >= valence)
			return element->valences[i];
	}
	return -1;
}

/* Sets a ligand's charge.  Returns how many electrons it takes from its metals. */
static int
charge_ligand(Disconnection *cut, int number)
{
	Atom *atom = &cut->edit.draft.atoms[number];
	int lost_valence = cut->atoms[number].lost_valence;
	int connections = draft_connections(&cut->edit.draft, number) - cut->atoms[number].lost_bonds;
	int radicals = count_radicals(atom);
	int valence = atom->valence + radicals - lost_valence;
	int usual = next_usual_valence(&elements[atom->element], valence);
	int charge = usual >= 0 ? valence - usual : -lost_valence;
	int own_electrons = radicals % 2 != 0 && charge < 0; /* as the carbon of "[Fe][C]=O" has */

	charge += own_electrons;
	if (charge == -1 && valence == connections + 1)
	{
		/* A vinyl or imino group takes a hydrogen rather than a charge. */
		if (atom->charge == 0 && radicals == 0 && usual == elements[atom->element].valences[0])
			atom->hydrogens++;
		charge = 0;
	}
	atom->charge = (int16_t) charge;

	/* A dative bond, or the carbon of a carbonyl ligand, takes back only its own pair. */
	if (lost_valence == 0 ||
		(charge == -1 && atom->element == CARBON && valence == connections + 2))
		return 0;
	return -charge - own_electrons;
}

/* Of the metals that a ligand has left, the one that has gained least so far. */
static CutAtom *
least_charged_metal(Disconnection *cut, int ligand)
{
	CutAtom *least = NULL;

	for_each_link (link, &cut->edit.draft.graph, ligand)
	{
		CutAtom *metal = &cut->atoms[link->node];

		if (!edit_has_bond(&cut->edit, link->edge) &&
			(least == NULL || metal->charge_gained < least->charge_gained))
			least = metal;
	}
	return least;
}

static void
charge_metal(Disconnection *cut, int number)
{
	Atom *atom = &cut->edit.draft.atoms[number];
	const Element *element = &elements[atom->element];
	int charge = MAX_OF(atom->charge, 0) + cut->atoms[number].charge_gained;
	int isoelectronic;

	if (element->valence_count > 0)
	{
		int highest = element->valences[element->valence_count - 1];

		if (atom->charge >= highest)
			return;
		if (!element->any_valence)
			charge = MIN_OF(charge, highest);
	}
	atom->charge = (int16_t) charge;
	atom->radicals = 0;
	edit_imply_hydrogens(&cut->edit, number);

	/* An ion with the electrons of a transition metal or thallium, as Sn+2, takes no hydrogens. */
	isoelectronic = MAX_OF(atom->element - charge, 0);
	atom->hydrogens_fixed = elements[isoelectronic].valence_count == 0 || isoelectronic == THALLIUM;
}

static void
charge_ligands(Disconnection *cut, int atom_count, bool bridging)
{
	for (int atom = 0; atom < atom_count; atom++)
	{
		int metals = cut->atoms[atom].lost_bonds;

		if (metals == 0 || (metals > 1) != bridging)
			continue;
		for (int electrons = charge_ligand(cut, atom); electrons > 0; electrons--)
			least_charged_metal(cut, atom)->charge_gained++;
	}
}

/* Bridging ligands come last, so that they can even out their metals, as in dichromate. */
static void
assign_charges(Disconnection *cut, int atom_count)
{
	charge_ligands(cut, atom_count, false);
	charge_ligands(cut, atom_count, true);
	for (int atom = 0; atom < atom_count; atom++)
	{
		if (cut->atoms[atom].is_metal)
			charge_metal(cut, atom);
	}
}

Molecule
molecule_disconnect_metals(const Molecule *molecule, Arena *arena)
{
	Disconnection cut;
	bool found = false;

	for (int row = 0; row < ionic_bonds.count; row++)
		found |= smarts_table_finds(&ionic_bonds, row, molecule);
	if (!found)
		return *molecule;
	cut.edit = edit_thaw(molecule, FORM_KEKULE, arena);
	cut.atoms = ARENA_ZEROS(arena, CutAtom, molecule->atom_count);
	for (int row = 0; row < ionic_bonds.count; row++)
		smarts_table_visit(&ionic_bonds, row, molecule, arena, cut_bond, &cut);
	assign_charges(&cut, molecule->atom_count);
	return step_try_pack(&cut.edit, molecule);
}
