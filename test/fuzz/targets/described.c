/* The descriptors of a molecule, which is read from SMILES or from InChI. */
#include "../molecules.h"

#include <math.h>

#include "chem/describe/connectivity.h"
#include "chem/describe/counts.h"
#include "chem/describe/inchi_read.h"
#include "chem/describe/ring_counts.h"
#include "chem/describe/stereocentres.h"
#include "chem/describe/surface.h"
#include "chem/smiles/smiles.h"
#include "druglikeness/qed.h"

#define MOST_RINGS 16

/* Most molecules have their rings counted by a short cut. */
static void
check_rings(Description *description)
{
	int aromatic = describe_ring_count(description, RING_AROMATIC);
	int aliphatic = describe_ring_count(description, RING_ALIPHATIC);
	int junctions =
		describe_spiro_atom_count(description) + describe_bridgehead_atom_count(description);
	const Draft *draft = description_draft_with_rings(description);

	fuzz_expect(aromatic + aliphatic == draft->ring_count, "the kinds of ring do not add up");
	fuzz_expect(junctions == 0 || draft->ring_count >= 2, "one ring has a junction");
	for (const Ring *ring = draft->rings; ring < draft->rings + draft->ring_count; ring++)
	{
		bool is_aromatic = true;

		for (int i = 0; i < ring->size; i++)
			is_aromatic &= draft->bonds[ring->bonds[i]].kind == BOND_AROMATIC;
		aromatic -= is_aromatic;
	}
	fuzz_expect(aromatic == 0, "the aromatic rings are miscounted");
}

static void
check_descriptors(Description *description)
{
	double qed = describe_qed(description);
	double sum = describe_labute_asa(description) + describe_phi(description) +
				 describe_kappa(description, 3) + describe_acceptor_count(description) +
				 describe_amide_bond_count(description) + describe_stereocentre_count(description);

	for (int order = 0; order <= MAX_CHI_ORDER; order++)
		sum += describe_chi_n(description, order) + describe_chi_v(description, order);
	fuzz_expect(qed > 0 && qed < 1, "QED is %g", qed);
	fuzz_expect(isfinite(sum), "a descriptor is not finite");
	check_rings(description);
}

FUZZ_TARGET(described)
{
	Problem problem;
	Molecule molecule;
	Description description = description_start(&molecule, arena);
	const char *doubt;

	if (molecule_from_inchi(input.chars, arena, &problem, &molecule, &doubt))
		check_molecule(&molecule, arena);
	else if (!molecule_from_smiles(input.chars, arena, &problem, &molecule))
		return false;
	if (molecule.closure_count > MOST_RINGS)
		return false;
	check_descriptors(&description);
	return true;
}
