\ir ../parts/35_pictures.sql
