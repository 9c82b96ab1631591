\ir ../parts/12_descriptors.sql
