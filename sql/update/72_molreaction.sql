\ir ../parts/72_molreaction.sql
