\ir ../parts/41_fingerprint_order.sql

-- Views depend on "=", so it cannot be made anew, and ALTER OPERATOR sets these only from
-- PostgreSQL 17 on.
UPDATE pg_catalog.pg_operator SET oprcanhash = true, oprcanmerge = true
WHERE oid OPERATOR(pg_catalog.=) '=(fingerprint, fingerprint)'::pg_catalog.regoperator::pg_catalog.oid;
