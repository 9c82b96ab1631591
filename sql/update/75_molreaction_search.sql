\ir ../parts/75_molreaction_search.sql
