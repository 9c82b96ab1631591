\ir ../parts/47_countprint_functions.sql

-- With two untyped operands, <%> and <#> must go on meaning those of fingerprint.  ALTER TYPE cannot
-- set this.
UPDATE pg_catalog.pg_type SET typispreferred = true
WHERE oid OPERATOR(pg_catalog.=) 'fingerprint'::pg_catalog.regtype::pg_catalog.oid;
