CREATE FUNCTION molgraph_logp(mol molgraph) RETURNS double precision
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 30;
COMMENT ON FUNCTION molgraph_logp(molgraph) IS 'logP by Wildman and Crippen';

CREATE FUNCTION molgraph_tpsa(mol molgraph) RETURNS double precision
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION molgraph_tpsa(molgraph) IS 'topological polar surface area of nitrogen and oxygen, in square angstroms';

CREATE FUNCTION molgraph_qed(mol molgraph) RETURNS double precision
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 300;
COMMENT ON FUNCTION molgraph_qed(molgraph) IS 'quantitative estimate of drug-likeness, from 0 to 1';

CREATE FUNCTION molgraph_fraction_csp3(mol molgraph) RETURNS double precision
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 3;
COMMENT ON FUNCTION molgraph_fraction_csp3(molgraph) IS 'fraction of the carbons that are sp3';

CREATE FUNCTION molgraph_donor_count(mol molgraph) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 3;
COMMENT ON FUNCTION molgraph_donor_count(molgraph) IS 'number of hydrogen-bond donors';

CREATE FUNCTION molgraph_acceptor_count(mol molgraph) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION molgraph_acceptor_count(molgraph) IS 'number of hydrogen-bond acceptors';

CREATE FUNCTION molgraph_rotatable_bond_count(mol molgraph) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION molgraph_rotatable_bond_count(molgraph) IS 'number of rotatable bonds';

CREATE FUNCTION molgraph_aromatic_ring_count(mol molgraph) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 40;
COMMENT ON FUNCTION molgraph_aromatic_ring_count(molgraph) IS 'number of aromatic rings';

CREATE FUNCTION molgraph_stereocentre_count(mol molgraph) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 60;
COMMENT ON FUNCTION molgraph_stereocentre_count(molgraph) IS 'number of tetrahedral centres, with or without given stereo';

CREATE FUNCTION molgraph_charge(mol molgraph) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION molgraph_charge(molgraph) IS 'net formal charge';

CREATE FUNCTION molgraph_descriptors(mol molgraph,
	OUT weight double precision, OUT exact_mass double precision, OUT logp double precision,
	OUT tpsa double precision, OUT qed double precision, OUT fraction_csp3 double precision,
	OUT labute_asa double precision, OUT charge integer, OUT heavy_atom_count integer,
	OUT total_atom_count integer, OUT heteroatom_count integer, OUT donor_count integer,
	OUT acceptor_count integer, OUT lipinski_donor_count integer,
	OUT lipinski_acceptor_count integer, OUT rotatable_bond_count integer,
	OUT amide_bond_count integer, OUT stereocentre_count integer, OUT ring_count integer,
	OUT aromatic_ring_count integer, OUT aliphatic_ring_count integer,
	OUT saturated_ring_count integer, OUT heterocycle_count integer,
	OUT aromatic_heterocycle_count integer, OUT aliphatic_heterocycle_count integer,
	OUT saturated_heterocycle_count integer, OUT aromatic_carbocycle_count integer,
	OUT aliphatic_carbocycle_count integer, OUT saturated_carbocycle_count integer,
	OUT spiro_atom_count integer, OUT bridgehead_atom_count integer, OUT chi0n double precision,
	OUT chi1n double precision, OUT chi2n double precision, OUT chi3n double precision,
	OUT chi4n double precision, OUT chi0v double precision, OUT chi1v double precision,
	OUT chi2v double precision, OUT chi3v double precision, OUT chi4v double precision,
	OUT hall_kier_alpha double precision, OUT kappa1 double precision, OUT kappa2 double precision,
	OUT kappa3 double precision, OUT phi double precision)
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION molgraph_descriptors(molgraph) IS 'all descriptors as one row';

CREATE FUNCTION molgraph_atoms(mol molgraph) RETURNS TABLE (
	atom integer, element text, atomic_number integer, isotope integer, charge integer,
	hydrogens integer, degree integer, valence integer, radicals integer, aromatic boolean,
	hybridization text, ring_count integer, smallest_ring integer, stereocentre boolean,
	stereo text, stereo_group text, map integer)
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 300 ROWS 30;
COMMENT ON FUNCTION molgraph_atoms(molgraph) IS 'a row for each atom, with what was perceived';

CREATE FUNCTION molgraph_bonds(mol molgraph) RETURNS TABLE (
	from_atom integer, to_atom integer, kind text, kekule_order integer, in_ring boolean,
	stereo text)
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200 ROWS 30;
COMMENT ON FUNCTION molgraph_bonds(molgraph) IS 'a row for each bond, with what was perceived';
