\ir ../parts/79_reaction_pictures.sql
