/* The cartridge's descriptors. */
#include "pg/mol/descriptor_function.h"

#include "base/text_buffer.h"
#include "chem/derive/scaffold.h"
#include "chem/describe/composition.h"
#include "chem/describe/connectivity.h"
#include "chem/describe/counts.h"
#include "chem/describe/logp.h"
#include "chem/describe/ring_counts.h"
#include "chem/describe/surface.h"
#include "pg/problems.h"

DEFINE_DESCRIPTOR(motif_rdkit_mol_amw,
				  Float4GetDatum((float) molecule_weight(description->molecule)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_exactmw,
				  Float4GetDatum((float) molecule_exact_mass(description->molecule)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_logp, Float4GetDatum((float) describe_logp(description)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_fractioncsp3,
				  Float4GetDatum((float) describe_fraction_csp3(description)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_tpsa, Float4GetDatum((float) describe_tpsa(description)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_labuteasa,
				  Float4GetDatum((float) describe_labute_asa(description)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_chi0n, Float4GetDatum((float) describe_chi_n(description, 0)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_chi1n, Float4GetDatum((float) describe_chi_n(description, 1)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_chi2n, Float4GetDatum((float) describe_chi_n(description, 2)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_chi3n, Float4GetDatum((float) describe_chi_n(description, 3)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_chi4n, Float4GetDatum((float) describe_chi_n(description, 4)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_chi0v, Float4GetDatum((float) describe_chi_v(description, 0)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_chi1v, Float4GetDatum((float) describe_chi_v(description, 1)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_chi2v, Float4GetDatum((float) describe_chi_v(description, 2)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_chi3v, Float4GetDatum((float) describe_chi_v(description, 3)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_chi4v, Float4GetDatum((float) describe_chi_v(description, 4)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_kappa1, Float4GetDatum((float) describe_kappa(description, 1)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_kappa2, Float4GetDatum((float) describe_kappa(description, 2)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_kappa3, Float4GetDatum((float) describe_kappa(description, 3)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_phi, Float4GetDatum((float) describe_phi(description)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_hallkieralpha,
				  Float4GetDatum((float) describe_hall_kier_alpha(description)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_hba,
				  Int32GetDatum(describe_lipinski_acceptor_count(description)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_hbd, Int32GetDatum(describe_lipinski_donor_count(description)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_numrotatablebonds,
				  Int32GetDatum(describe_rotatable_bond_count(description)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_numatoms, Int32GetDatum(describe_total_atom_count(description)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_numheavyatoms,
				  Int32GetDatum(describe_heavy_atom_count(description)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_numheteroatoms,
				  Int32GetDatum(describe_heteroatom_count(description)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_numspiroatoms,
				  Int32GetDatum(describe_spiro_atom_count(description)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_numbridgeheadatoms,
				  Int32GetDatum(describe_bridgehead_atom_count(description)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_numamidebonds,
				  Int32GetDatum(describe_amide_bond_count(description)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_numrings,
				  Int32GetDatum(molecule_ring_count(description->molecule)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_numaromaticrings,
				  Int32GetDatum(describe_ring_count(description, RING_AROMATIC)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_numaliphaticrings,
				  Int32GetDatum(describe_ring_count(description, RING_ALIPHATIC)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_numsaturatedrings,
				  Int32GetDatum(describe_ring_count(description, RING_SATURATED)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_numaromaticheterocycles,
				  Int32GetDatum(describe_ring_count(description,
													RING_AROMATIC | RING_HETEROCYCLE)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_numaliphaticheterocycles,
				  Int32GetDatum(describe_ring_count(description,
													RING_ALIPHATIC | RING_HETEROCYCLE)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_numsaturatedheterocycles,
				  Int32GetDatum(describe_ring_count(description,
													RING_SATURATED | RING_HETEROCYCLE)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_numaromaticcarbocycles,
				  Int32GetDatum(describe_ring_count(description, RING_AROMATIC | RING_CARBOCYCLE)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_numaliphaticcarbocycles,
				  Int32GetDatum(describe_ring_count(description,
													RING_ALIPHATIC | RING_CARBOCYCLE)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_numsaturatedcarbocycles,
				  Int32GetDatum(describe_ring_count(description,
													RING_SATURATED | RING_CARBOCYCLE)));
DEFINE_DESCRIPTOR(motif_rdkit_mol_numheterocycles,
				  Int32GetDatum(describe_ring_count(description, RING_HETEROCYCLE)));

static Datum
scaffold_or_null(FunctionCallInfo fcinfo, const Description *description)
{
	Problem problem;
	Molecule scaffold;

	if (description->molecule->closure_count == 0)
		PG_RETURN_NULL();
	if (!molecule_scaffold(description->molecule, description->arena, &problem, &scaffold))
		report_failure("cannot make the scaffold", &problem);
	fcinfo->isnull = scaffold.size == 0;
	return scaffold.size > 0 ? bytes_datum(scaffold.bytes, scaffold.size) : (Datum) 0;
}

DEFINE_DESCRIPTOR(motif_rdkit_mol_murckoscaffold, scaffold_or_null(fcinfo, description));

typedef struct Nuclide
{
	int element;
	int isotope;
	int count;
} Nuclide;

/* RDKit's order: carbon, hydrogen, and then by isotope and by symbol. */
static int
compare_nuclides(const void *first, const void *second)
{
	const Nuclide *a = first;
	const Nuclide *b = second;
	int order = (b->element == CARBON) - (a->element == CARBON);

	if (order == 0)
		order = (b->element == HYDROGEN) - (a->element == HYDROGEN);
	if (order == 0)
		order = a->isotope - b->isotope;
	return order != 0 ? order : strcmp(elements[a->element].symbol, elements[b->element].symbol);
}

static void
write_nuclide(TextBuffer *text, Nuclide nuclide, bool abbreviates)
{
	if (abbreviates && nuclide.element == HYDROGEN &&
		(nuclide.isotope == 2 || nuclide.isotope == 3))
		text_add_char(text, nuclide.isotope == 2 ? 'D' : 'T');
	else if (nuclide.isotope != 0)
		text_add_format(text, "[%d%s]", nuclide.isotope, elements[nuclide.element].symbol);
	else
		text_add(text, elements[nuclide.element].symbol);
	if (nuclide.count > 1)
		text_add_number(text, nuclide.count);
}

static const char *
formula_with_isotopes(Description *description, bool abbreviates)
{
	const Molecule *molecule = description->molecule;
	int count = molecule->atom_count;
	Nuclide *nuclides = ARENA_ARRAY(description->arena, Nuclide, count + 1);
	TextBuffer text = {description->arena};
	const char *plain = molecule_formula(molecule, description->arena);

	nuclides[count] = (Nuclide){HYDROGEN};
	for (int i = 0; i < count; i++)
	{
		nuclides[i] = (Nuclide){molecule_fact(molecule, i, FACT_ELEMENT),
								molecule_fact(molecule, i, FACT_ISOTOPE), 1};
		nuclides[count].count += molecule_fact(molecule, i, FACT_HYDROGENS);
	}
	qsort(nuclides, count + 1, sizeof(Nuclide), compare_nuclides);
	for (int i = 0; i <= count; i++)
	{
		if (i < count && compare_nuclides(&nuclides[i], &nuclides[i + 1]) == 0)
			nuclides[i + 1].count += nuclides[i].count;
		else if (nuclides[i].count > 0)
			write_nuclide(&text, nuclides[i], abbreviates);
	}
	text_add(&text, plain + strcspn(plain, "+-"));
	return text_finish(&text);
}

static Datum
formula(FunctionCallInfo fcinfo, Description *description)
{
	PG_RETURN_CSTRING(pstrdup(PG_GETARG_BOOL(1)
								  ? formula_with_isotopes(description, PG_GETARG_BOOL(2))
								  : molecule_formula(description->molecule, description->arena)));
}

DEFINE_DESCRIPTOR(motif_rdkit_mol_formula, formula(fcinfo, description));
