\ir ../parts/46_countprint.sql
