CREATE FUNCTION mol_amw(mol) RETURNS real
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_amw' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION mol_amw(mol) IS 'average molecular weight';

CREATE FUNCTION mol_exactmw(mol) RETURNS real
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_exactmw' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION mol_exactmw(mol) IS 'monoisotopic mass';

CREATE FUNCTION mol_logp(mol) RETURNS real
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_logp' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION mol_logp(mol) IS 'Crippen logP';

CREATE FUNCTION mol_fractioncsp3(mol) RETURNS real
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_fractioncsp3' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION mol_fractioncsp3(mol) IS 'share of carbons that are sp3';

CREATE FUNCTION mol_tpsa(mol) RETURNS real
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_tpsa' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION mol_tpsa(mol) IS 'topological polar surface area';

CREATE FUNCTION mol_labuteasa(mol) RETURNS real
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_labuteasa' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION mol_labuteasa(mol) IS 'Labute surface area';

CREATE FUNCTION mol_chi0n(mol) RETURNS real
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_chi0n' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION mol_chi0n(mol) IS 'connectivity index chi0n';

CREATE FUNCTION mol_chi1n(mol) RETURNS real
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_chi1n' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION mol_chi1n(mol) IS 'connectivity index chi1n';

CREATE FUNCTION mol_chi2n(mol) RETURNS real
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_chi2n' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION mol_chi2n(mol) IS 'connectivity index chi2n';

CREATE FUNCTION mol_chi3n(mol) RETURNS real
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_chi3n' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION mol_chi3n(mol) IS 'connectivity index chi3n';

CREATE FUNCTION mol_chi4n(mol) RETURNS real
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_chi4n' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION mol_chi4n(mol) IS 'connectivity index chi4n';

CREATE FUNCTION mol_chi0v(mol) RETURNS real
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_chi0v' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION mol_chi0v(mol) IS 'connectivity index chi0v';

CREATE FUNCTION mol_chi1v(mol) RETURNS real
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_chi1v' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION mol_chi1v(mol) IS 'connectivity index chi1v';

CREATE FUNCTION mol_chi2v(mol) RETURNS real
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_chi2v' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION mol_chi2v(mol) IS 'connectivity index chi2v';

CREATE FUNCTION mol_chi3v(mol) RETURNS real
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_chi3v' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION mol_chi3v(mol) IS 'connectivity index chi3v';

CREATE FUNCTION mol_chi4v(mol) RETURNS real
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_chi4v' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION mol_chi4v(mol) IS 'connectivity index chi4v';

CREATE FUNCTION mol_kappa1(mol) RETURNS real
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_kappa1' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION mol_kappa1(mol) IS 'shape index kappa1';

CREATE FUNCTION mol_kappa2(mol) RETURNS real
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_kappa2' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION mol_kappa2(mol) IS 'shape index kappa2';

CREATE FUNCTION mol_kappa3(mol) RETURNS real
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_kappa3' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION mol_kappa3(mol) IS 'shape index kappa3';

CREATE FUNCTION mol_phi(mol) RETURNS real
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_phi' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION mol_phi(mol) IS 'flexibility index';

CREATE FUNCTION mol_hallkieralpha(mol) RETURNS real
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_hallkieralpha' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION mol_hallkieralpha(mol) IS 'Hall-Kier alpha';

CREATE FUNCTION mol_hba(mol) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_hba' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION mol_hba(mol) IS 'number of nitrogens and oxygens';

CREATE FUNCTION mol_hbd(mol) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_hbd' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION mol_hbd(mol) IS 'number of hydrogens on nitrogen and oxygen';

CREATE FUNCTION mol_numrotatablebonds(mol) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_numrotatablebonds' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION mol_numrotatablebonds(mol) IS 'number of rotatable bonds';

CREATE FUNCTION mol_numatoms(mol) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_numatoms' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION mol_numatoms(mol) IS 'number of atoms, with hydrogens';

CREATE FUNCTION mol_numheavyatoms(mol) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_numheavyatoms' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION mol_numheavyatoms(mol) IS 'number of atoms heavier than hydrogen';

CREATE FUNCTION mol_numheteroatoms(mol) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_numheteroatoms' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION mol_numheteroatoms(mol) IS 'number of atoms other than carbon and hydrogen';

CREATE FUNCTION mol_numspiroatoms(mol) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_numspiroatoms' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION mol_numspiroatoms(mol) IS 'number of spiro atoms';

CREATE FUNCTION mol_numbridgeheadatoms(mol) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_numbridgeheadatoms' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION mol_numbridgeheadatoms(mol) IS 'number of bridgehead atoms';

CREATE FUNCTION mol_numamidebonds(mol) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_numamidebonds' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION mol_numamidebonds(mol) IS 'number of amide bonds';

CREATE FUNCTION mol_numrings(mol) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_numrings' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION mol_numrings(mol) IS 'number of rings';

CREATE FUNCTION mol_numaromaticrings(mol) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_numaromaticrings' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION mol_numaromaticrings(mol) IS 'number of aromatic rings';

CREATE FUNCTION mol_numaliphaticrings(mol) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_numaliphaticrings' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION mol_numaliphaticrings(mol) IS 'number of aliphatic rings';

CREATE FUNCTION mol_numsaturatedrings(mol) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_numsaturatedrings' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION mol_numsaturatedrings(mol) IS 'number of saturated rings';

CREATE FUNCTION mol_numaromaticheterocycles(mol) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_numaromaticheterocycles' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION mol_numaromaticheterocycles(mol) IS 'number of aromatic heterocycles';

CREATE FUNCTION mol_numaliphaticheterocycles(mol) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_numaliphaticheterocycles' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION mol_numaliphaticheterocycles(mol) IS 'number of aliphatic heterocycles';

CREATE FUNCTION mol_numsaturatedheterocycles(mol) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_numsaturatedheterocycles' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION mol_numsaturatedheterocycles(mol) IS 'number of saturated heterocycles';

CREATE FUNCTION mol_numaromaticcarbocycles(mol) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_numaromaticcarbocycles' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION mol_numaromaticcarbocycles(mol) IS 'number of aromatic carbocycles';

CREATE FUNCTION mol_numaliphaticcarbocycles(mol) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_numaliphaticcarbocycles' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION mol_numaliphaticcarbocycles(mol) IS 'number of aliphatic carbocycles';

CREATE FUNCTION mol_numsaturatedcarbocycles(mol) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_numsaturatedcarbocycles' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION mol_numsaturatedcarbocycles(mol) IS 'number of saturated carbocycles';

CREATE FUNCTION mol_numheterocycles(mol) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_numheterocycles' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION mol_numheterocycles(mol) IS 'number of heterocycles';

CREATE FUNCTION mol_formula(mol, boolean DEFAULT false, boolean DEFAULT true) RETURNS cstring
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_formula' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION mol_formula(mol, boolean, boolean) IS 'molecular formula; may tell isotopes apart, and write D and T';

CREATE FUNCTION mol_murckoscaffold(mol) RETURNS mol
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_murckoscaffold' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 400;
COMMENT ON FUNCTION mol_murckoscaffold(mol) IS 'Murcko scaffold; NULL without a ring';
