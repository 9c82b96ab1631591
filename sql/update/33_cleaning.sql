\ir ../parts/33_cleaning.sql
