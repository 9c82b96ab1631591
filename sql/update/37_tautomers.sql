\ir ../parts/37_tautomers.sql
