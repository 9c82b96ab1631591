\ir ../parts/62_countprint_indexes.sql
