\ir ../parts/42_rdkit_fingerprints.sql
