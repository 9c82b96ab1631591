/*
 * Reionising, by the method of RDKit's Reionizer.  A proton moves from the strongest acid that has
 * one to the weakest that has none, for as long as the first is the stronger.  So the sulfinate of
 * "[O-]S(=O)CS(=O)(=O)O" takes the proton of the sulfonic acid.  Of equal sites the first in the
 * canonical order is taken, so the spelling of the input does not matter.
 *
 * Before that, lone atoms that can only be ions get their charge, and acids balance it.
 */
#include "standardize/reionize.h"

#include "match/smarts/smarts_table.h"
#include "standardize/step.h"

/* The last atom of each SMARTS is the one that gives or takes the proton. */
typedef struct AcidBasePair
{
	const char *acid;
	const char *base;
} AcidBasePair;

/*
 * Strongest first.  The ranking is Matt Swain's for MolVS, after the FDA's guide to its Substance
 * Registration System, as RDKit has it.
 */
static const AcidBasePair acid_base_pairs[] = {
	{"OS(=O)(=O)[OH]", "OS(=O)(=O)[O-]"},				  /* sulfate */
	{"[!O]S(=O)(=O)[OH]", "[!O]S(=O)(=O)[O-]"},			  /* sulfonate */
	{"O[SD3](=O)[OH]", "O[SD3](=O)[O-]"},				  /* sulfite */
	{"[!O][SD3](=O)[OH]", "[!O][SD3](=O)[O-]"},			  /* sulfinate */
	{"OP(=O)([OH])[OH]", "OP(=O)([OH])[O-]"},			  /* phosphate */
	{"[!O]P(=O)([OH])[OH]", "[!O]P(=O)([OH])[O-]"},		  /* phosphonate */
	{"C(=O)[OH]", "C(=O)[O-]"},							  /* carboxylate */
	{"c[SH]", "c[S-]"},									  /* thiophenol */
	{"OP(=O)([O-])[OH]", "OP(=O)([O-])[O-]"},			  /* phosphate, second proton */
	{"[!O]P(=O)([O-])[OH]", "[!O]P(=O)([O-])[O-]"},		  /* phosphonate, second proton */
	{"O=C2c1ccccc1C(=O)[NH]2", "O=C2c1ccccc1C(=O)[N-]2"}, /* phthalimide */
	{"C(=O)O[OH]", "C(=O)O[O-]"},						  /* peracid */
	{"O=N(O)[CH]", "O=N(O)[C-]"},						  /* next to a nitro group */
	{"S(=O)(=O)[NH2]", "S(=O)(=O)[NH-]"},				  /* sulfonamide */
	{"OB([OH])[OH]", "OB([OH])[O-]"},					  /* borate */
	{"[!O]B([OH])[OH]", "[!O]B([OH])[O-]"},				  /* boronate */
	{"c[OH]", "c[O-]"},									  /* phenol */
	{"C[SH]", "C[S-]"},									  /* thiol */
	{"OB([O-])[OH]", "OB([O-])[O-]"},					  /* borate, second proton */
	{"[!O]B([O-])[OH]", "[!O]B([O-])[O-]"},				  /* boronate, second proton */
	{"C1=CC=C[CH2]1", "c1ccc[cH-]1"},					  /* cyclopentadiene */
	{"C(=O)[NH2]", "C(=O)[NH-]"},						  /* amide */
	{"c1cnc[nH]1", "c1cnc[n-]1"},						  /* imidazole */
	{"[CX4][OH]", "[CX4][O-]"},							  /* alcohol */
	{"O=C([!O])[C!H0+0]", "O=C([!O])[C-]"},				  /* next to a ketone */
	{"OC(=O)[C!H0+0]", "OC(=O)[C-]"},					  /* next to an ester */
	{"C#[CH]", "C#[C-]"},								  /* alkyne */
	{"CS(=O)(=O)[C!H0+0]", "CS(=O)(=O)[C-]"},			  /* next to a sulfone */
	{"C[SD3](=O)[C!H0+0]", "C[SD3](=O)[C-]"},			  /* next to a sulfoxide */
	{"[CX4][NH2]", "[CX4][NH-]"},						  /* amine */
	{"c[CX4H2]", "c[CX3H-]"},							  /* benzylic */
	{"[CX3]=[CX3!H0+0]", "[CX3]=[CX2-]"},				  /* alkene */
	{"[CX4!H0+0]", "[CX3-]"},							  /* alkane */
};
static SmartsTable acids = SMARTS_TABLE_OF(acid_base_pairs, acid);
static SmartsTable bases = SMARTS_TABLE_OF(acid_base_pairs, base);

typedef struct LoneIon
{
	const char *smarts;
	int charge;
} LoneIon;

static const LoneIon lone_ions[] = {{"[Li,Na,K;X0+0]", 1}, {"[Mg,Ca;X0+0]", 2}, {"[Cl;X0+0]", -1}};
static SmartsTable uncharged_ions = SMARTS_TABLE_OF(lone_ions, smarts);

#define NO_SITE INT32_MAX

typedef struct ProtonSite
{
	const Molecule *molecule;
	int least_hydrogens; /* an acid's deuterium is an atom, and cannot leave */
	int row;
	int atom;
} ProtonSite;

static bool
keep_first_site(void *state, const int *atoms, int atom_count)
{
	ProtonSite *site = state;
	int atom = atoms[atom_count - 1];

	if (molecule_fact(site->molecule, atom, FACT_HYDROGENS) >= site->least_hydrogens)
		site->atom = MIN_OF(site->atom, atom);
	return true;
}

/* Among the rows before "end". */
static ProtonSite
strongest_acid(const Molecule *molecule, int end, Arena *arena)
{
	ProtonSite site = {molecule, 1, -1, NO_SITE};

	while (site.atom == NO_SITE && ++site.row < end)
		smarts_table_visit(&acids, site.row, molecule, arena, keep_first_site, &site);
	return site;
}

static ProtonSite
strongest_base(const Molecule *molecule, Arena *arena)
{
	ProtonSite site = {molecule, 0, bases.count, NO_SITE};

	while (site.atom == NO_SITE && --site.row >= 0)
	{
		if (smarts_table_finds(&bases, site.row, molecule))
			smarts_table_visit(&bases, site.row, molecule, arena, keep_first_site, &site);
	}
	return site;
}

static void
add_protons(Edit *edit, int atom, int count)
{
	edit->draft.atoms[atom].charge += count;
	edit->draft.atoms[atom].hydrogens += count;
}

static Molecule
move_proton(const Molecule *molecule, const void *options, Arena *arena)
{
	ProtonSite base = strongest_base(molecule, arena);
	ProtonSite acid = strongest_acid(molecule, base.row, arena);
	Edit edit;

	if (acid.atom == NO_SITE)
		return *molecule;
	edit = edit_thaw(molecule, FORM_KEKULE, arena);
	add_protons(&edit, acid.atom, -1);
	add_protons(&edit, base.atom, 1);
	return step_try_pack(&edit, molecule);
}

static int
net_charge(const Molecule *molecule)
{
	int charge = 0;

	for (int atom = 0; atom < molecule->atom_count; atom++)
		charge += molecule_fact(molecule, atom, FACT_CHARGE);
	return charge;
}

/* Takes a proton if the net charge is above the one in "options". */
static Molecule
ionize_acid(const Molecule *molecule, const void *options, Arena *arena)
{
	ProtonSite acid;
	Edit edit;

	if (net_charge(molecule) <= *(const int *) options)
		return *molecule;
	acid = strongest_acid(molecule, acids.count, arena);
	if (acid.atom == NO_SITE)
		return *molecule;
	edit = edit_thaw(molecule, FORM_KEKULE, arena);
	add_protons(&edit, acid.atom, -1);
	return step_try_pack(&edit, molecule);
}

typedef struct IonCharging
{
	Edit edit;
	int charge;
} IonCharging;

static bool
set_charge(void *state, const int *atoms, int atom_count)
{
	IonCharging *charging = state;

	charging->edit.draft.atoms[atoms[0]].charge = (int16_t) charging->charge;
	return true;
}

static Molecule
charge_lone_ions(const Molecule *molecule, Arena *arena)
{
	Molecule result = *molecule;

	for (int row = 0; row < uncharged_ions.count; row++)
	{
		IonCharging charging;

		if (!smarts_table_finds(&uncharged_ions, row, &result))
			continue;
		charging = (IonCharging){edit_thaw(&result, FORM_KEKULE, arena), lone_ions[row].charge};
		smarts_table_visit(&uncharged_ions, row, &result, arena, set_charge, &charging);
		result = step_pack(&charging.edit, NULL);
	}
	return result;
}

Molecule
molecule_reionize(const Molecule *molecule, Arena *arena)
{
	Molecule result = charge_lone_ions(molecule, arena);

	if (step_changed(molecule, &result) && net_charge(&result) != 0)
	{
		int drawn_charge = net_charge(molecule);

		result = step_repeat(ionize_acid, &result, &drawn_charge, arena);
	}
	if (!molecule_has_fact(&result, FACT_CHARGE, -1, -1))
		return result;
	return step_repeat(move_proton, &result, NULL, arena);
}
