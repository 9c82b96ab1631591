/*
 * Neutralising, by the method of RDKit's Uncharger.  Some positive charges, as of a quaternary
 * nitrogen or a sodium ion, are fixed.  As many anions are left to balance them, acids by
 * preference, and the other anions take a proton.  Then cations give up protons while the net
 * charge is positive.  Opposite charges on neighbours, as in a nitro group, balance each other.
 *
 * So "C[N+](C)(C)CC([O-])CC(=O)[O-]" keeps its carboxylate and becomes an alcohol.  The canonical
 * order breaks ties, so the spelling of the input does not matter.
 */
#include "standardize/neutralize.h"

#include <stdlib.h>

#include "chem/perceive/valence.h"
#include "match/smarts/smarts_table.h"
#include "standardize/step.h"

typedef enum IonKind
{
	ION_PROTONATED,
	ION_FIXED_CATION,
	ION_ANION,
	ION_ACID_ANION,
	ION_NONE,
} IonKind;

/* RDKit's definitions.  Of two rows that match an atom, the later holds. */
static const char *const ion_texts[] = {
	[ION_PROTONATED] = "[+,+2,+3,+4;!h0;!$(*~[-]),$(*(~[-])~[-])]",
	[ION_FIXED_CATION] = "[+,+2,+3,+4;h0;!$(*~[-])]",
	[ION_ANION] = "[-;!$(*~[+,+2,+3,+4])]",
	[ION_ACID_ANION] = ("[-;$([O,S][C,S;+0]=[O,S]),"	  /* carboxylate, sulfonate */
						"$([O,S][N,P;+](=[O,S])[O,S;-])," /* nitrate */
						"$(O[Cl,Br,I;+,+2,+3][O-]),"	  /* chlorate, perchlorate */
						"$(n1nnnc1),$(n1ncnn1)]"),		  /* tetrazolide */
};
static SmartsTable ions = SMARTS_TABLE(ion_texts);

typedef struct Neutralization
{
	uint8_t *kinds; /* an IonKind for each atom */
	IonKind sought;
	bool found_any;
	Edit edit;
	bool changed;
} Neutralization;

static bool
note_ion(void *state, const int *atoms, int atom_count)
{
	Neutralization *work = state;

	work->kinds[atoms[0]] = (uint8_t) work->sought;
	work->found_any = true;
	return true;
}

/* Three of the four O- of perchlorate only balance its Cl+3, and are no ions. */
static void
pass_over_separated_charges(Neutralization *work)
{
	const Draft *draft = &work->edit.draft;

	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		int unbalanced = draft->atoms[atom].charge;

		for_each_link (link, &draft->graph, atom)
		{
			if (work->kinds[link->node] == ION_ACID_ANION && unbalanced-- > 0)
				work->kinds[link->node] = ION_NONE;
		}
	}
}

/*
 * Takes one charge from an atom, unless its valence forbids that.  A borohydride and a carbocation
 * give or take a hydride rather than a proton.
 */
static bool
remove_charge(Neutralization *work, int number)
{
	Atom atom = work->edit.draft.atoms[number];
	int sign = atom.charge > 0 ? 1 : -1;
	bool by_hydride =
		elements[atom.element].electropositive || (atom.element == CARBON && sign > 0);
	int unshared_electrons = elements[atom.element].outer_electrons - atom.charge - atom.valence;

	/* A proton needs a lone pair, which PF6- lacks. */
	if (sign < 0 && !by_hydride && unshared_electrons < 2)
		return false;
	atom.charge -= sign;
	atom.hydrogens += by_hydride ? sign : -sign;
	if (atom.hydrogens < 0 || !work_out_valence(&work->edit.draft, number, &atom).allowed)
		return false;
	work->edit.draft.atoms[number] = atom;
	work->changed = true;
	return true;
}

/* The order in which anions take protons: acids last, and much as RDKit ranks atoms otherwise. */
typedef struct AnionTurn
{
	int keys[4];
	int atom;
} AnionTurn;

static int
compare_turns(const void *a, const void *b)
{
	const AnionTurn *first = a;
	const AnionTurn *second = b;

	for (int i = 0; i < COUNT_OF(first->keys); i++)
	{
		if (first->keys[i] != second->keys[i])
			return first->keys[i] - second->keys[i];
	}
	return first->atom - second->atom;
}

static AnionTurn
anion_turn(const Neutralization *work, int atom)
{
	const Draft *draft = &work->edit.draft;
	int crowding = 0;

	for_each_link (link, &draft->graph, atom)
		crowding += graph_degree(&draft->graph, link->node);
	return (AnionTurn){{work->kinds[atom], graph_degree(&draft->graph, atom),
						draft->atoms[atom].element, crowding},
					   atom};
}

static void
neutralize_anions(Neutralization *work)
{
	const Draft *draft = &work->edit.draft;
	AnionTurn *turns = ARENA_ARRAY(draft->arena, AnionTurn, draft->graph.node_count);
	int count = 0;
	int fixed_charge = 0;

	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		if (work->kinds[atom] == ION_FIXED_CATION)
			fixed_charge += draft->atoms[atom].charge;
		else if (work->kinds[atom] == ION_ANION || work->kinds[atom] == ION_ACID_ANION)
			turns[count++] = anion_turn(work, atom);
	}
	qsort(turns, count, sizeof(AnionTurn), compare_turns);
	for (int i = 0, surplus = count - fixed_charge; i < count && surplus > 0; i++)
		surplus -= remove_charge(work, turns[i].atom);
}

static void
neutralize_cations(Neutralization *work)
{
	const Draft *draft = &work->edit.draft;
	int net_charge = 0;

	for (int atom = 0; atom < draft->graph.node_count; atom++)
		net_charge += draft->atoms[atom].charge;
	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		while (work->kinds[atom] == ION_PROTONATED && net_charge > 0 &&
			   draft->atoms[atom].charge > 0 && remove_charge(work, atom))
			net_charge--;
	}
}

Molecule
molecule_neutralize(const Molecule *molecule, Arena *arena)
{
	Neutralization work = {.kinds = arena_fill(arena, molecule->atom_count, ION_NONE)};

	for (work.sought = 0; work.sought < ION_NONE; work.sought++)
	{
		if (smarts_table_finds(&ions, work.sought, molecule))
			smarts_table_visit(&ions, work.sought, molecule, arena, note_ion, &work);
	}
	if (!work.found_any)
		return *molecule;
	work.edit = edit_thaw(molecule, FORM_KEKULE, arena);
	pass_over_separated_charges(&work);
	neutralize_anions(&work);
	neutralize_cations(&work);
	return work.changed ? step_try_pack(&work.edit, molecule) : *molecule;
}
