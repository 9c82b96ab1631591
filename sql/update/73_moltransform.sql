\ir ../parts/73_moltransform.sql
