\ir ../parts/13_identifiers.sql
