CREATE TABLE reactions (product text, reaction molreaction);
\copy reactions FROM 'demo/reactions.tsv' (FORMAT csv, DELIMITER E'\t', HEADER)
CREATE INDEX ON reactions USING motif (reaction);
\pset footer off
\timing on
\set ECHO queries

\echo
\echo == Reactions: the Suzuki couplings
SELECT product FROM reactions WHERE reaction @> '[c:1][Cl,Br,I].[c:2]B(O)O>>[c:1]-[c:2]'::moltransform;

\echo == The commonest kinds of reaction
SELECT count(*), molreaction_template(reaction, 0) AS template FROM reactions GROUP BY 2 ORDER BY 1 DESC, 2 LIMIT 3;

\echo == A small library of amides
SELECT acid, amine, product
FROM unnest('{CC(=O)O, OC(=O)c1cccnc1}'::molgraph[]) AS acid,
    unnest('{NC1CC1, C1COCCN1, NCc1ccccc1}'::molgraph[]) AS amine,
    moltransform_apply('[C:1](=[O:2])[OH].[N;!H0:3]>>[C:1](=[O:2])[N:3]', acid, amine);
