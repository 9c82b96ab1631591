/* Descriptors, singly and as one row. */
#include "pg/mol/descriptor_function.h"

#include "access/htup_details.h"
#include "funcapi.h"

#include "chem/describe/composition.h"
#include "chem/describe/connectivity.h"
#include "chem/describe/counts.h"
#include "chem/describe/logp.h"
#include "chem/describe/ring_counts.h"
#include "chem/describe/stereocentres.h"
#include "chem/describe/surface.h"
#include "druglikeness/qed.h"

DEFINE_DESCRIPTOR(molgraph_logp, Float8GetDatum(describe_logp(description)));
DEFINE_DESCRIPTOR(molgraph_tpsa, Float8GetDatum(describe_tpsa(description)));
DEFINE_DESCRIPTOR(molgraph_qed, Float8GetDatum(describe_qed(description)));
DEFINE_DESCRIPTOR(molgraph_fraction_csp3, Float8GetDatum(describe_fraction_csp3(description)));
DEFINE_DESCRIPTOR(molgraph_donor_count, Int32GetDatum(describe_donor_count(description)));
DEFINE_DESCRIPTOR(molgraph_acceptor_count, Int32GetDatum(describe_acceptor_count(description)));
DEFINE_DESCRIPTOR(molgraph_rotatable_bond_count,
				  Int32GetDatum(describe_rotatable_bond_count(description)));
DEFINE_DESCRIPTOR(molgraph_aromatic_ring_count,
				  Int32GetDatum(describe_ring_count(description, RING_AROMATIC)));
DEFINE_DESCRIPTOR(molgraph_stereocentre_count,
				  Int32GetDatum(describe_stereocentre_count(description)));
DEFINE_DESCRIPTOR(molgraph_charge, Int32GetDatum(describe_charge(description)));

static TupleDesc
result_columns(FunctionCallInfo fcinfo)
{
	if (fcinfo->flinfo->fn_extra == NULL)
	{
		MemoryContext caller = MemoryContextSwitchTo(fcinfo->flinfo->fn_mcxt);
		TupleDesc columns;

		if (get_call_result_type(fcinfo, NULL, &columns) != TYPEFUNC_COMPOSITE)
			elog(ERROR, "return type must be a row type");
		fcinfo->flinfo->fn_extra = BlessTupleDesc(columns);
		MemoryContextSwitchTo(caller);
	}
	return fcinfo->flinfo->fn_extra;
}

/* In the order of the function's declaration.  New ones go last, since older catalogues lack them.
 */
static Datum
descriptor_row(Description *description, TupleDesc columns)
{
	Datum row[] = {
		Float8GetDatum(molecule_weight(description->molecule)),
		Float8GetDatum(molecule_exact_mass(description->molecule)),
		Float8GetDatum(describe_logp(description)),
		Float8GetDatum(describe_tpsa(description)),
		Float8GetDatum(describe_qed(description)),
		Float8GetDatum(describe_fraction_csp3(description)),
		Float8GetDatum(describe_labute_asa(description)),
		Int32GetDatum(describe_charge(description)),
		Int32GetDatum(describe_heavy_atom_count(description)),
		Int32GetDatum(describe_total_atom_count(description)),
		Int32GetDatum(describe_heteroatom_count(description)),
		Int32GetDatum(describe_donor_count(description)),
		Int32GetDatum(describe_acceptor_count(description)),
		Int32GetDatum(describe_lipinski_donor_count(description)),
		Int32GetDatum(describe_lipinski_acceptor_count(description)),
		Int32GetDatum(describe_rotatable_bond_count(description)),
		Int32GetDatum(describe_amide_bond_count(description)),
		Int32GetDatum(describe_stereocentre_count(description)),
		Int32GetDatum(molecule_ring_count(description->molecule)),
		Int32GetDatum(describe_ring_count(description, RING_AROMATIC)),
		Int32GetDatum(describe_ring_count(description, RING_ALIPHATIC)),
		Int32GetDatum(describe_ring_count(description, RING_SATURATED)),
		Int32GetDatum(describe_ring_count(description, RING_HETEROCYCLE)),
		Int32GetDatum(describe_ring_count(description, RING_AROMATIC | RING_HETEROCYCLE)),
		Int32GetDatum(describe_ring_count(description, RING_ALIPHATIC | RING_HETEROCYCLE)),
		Int32GetDatum(describe_ring_count(description, RING_SATURATED | RING_HETEROCYCLE)),
		Int32GetDatum(describe_ring_count(description, RING_AROMATIC | RING_CARBOCYCLE)),
		Int32GetDatum(describe_ring_count(description, RING_ALIPHATIC | RING_CARBOCYCLE)),
		Int32GetDatum(describe_ring_count(description, RING_SATURATED | RING_CARBOCYCLE)),
		Int32GetDatum(describe_spiro_atom_count(description)),
		Int32GetDatum(describe_bridgehead_atom_count(description)),
		Float8GetDatum(describe_chi_n(description, 0)),
		Float8GetDatum(describe_chi_n(description, 1)),
		Float8GetDatum(describe_chi_n(description, 2)),
		Float8GetDatum(describe_chi_n(description, 3)),
		Float8GetDatum(describe_chi_n(description, 4)),
		Float8GetDatum(describe_chi_v(description, 0)),
		Float8GetDatum(describe_chi_v(description, 1)),
		Float8GetDatum(describe_chi_v(description, 2)),
		Float8GetDatum(describe_chi_v(description, 3)),
		Float8GetDatum(describe_chi_v(description, 4)),
		Float8GetDatum(describe_hall_kier_alpha(description)),
		Float8GetDatum(describe_kappa(description, 1)),
		Float8GetDatum(describe_kappa(description, 2)),
		Float8GetDatum(describe_kappa(description, 3)),
		Float8GetDatum(describe_phi(description)),
	};
	bool nulls[lengthof(row)] = {0};

	Assert(columns->natts <= (int) lengthof(row));
	return HeapTupleGetDatum(heap_form_tuple(columns, row, nulls));
}

DEFINE_DESCRIPTOR(molgraph_descriptors, descriptor_row(description, result_columns(fcinfo)));
