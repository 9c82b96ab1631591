-- White space and a name are dropped; agents and groups stay.
SELECT ' [C:1]=[O:2] . ([Na+].[BH4-]) >O> [C:1][O:2] reduction'::moltransform;

-- Any side may be empty, and the ">" of a dative bond ends nothing.
SELECT '>>c1ccncc1'::moltransform AS makes, '>>'::moltransform AS empty,
	'[N:1]->[Pt:2]>>[N:1].[Pt:2]'::moltransform AS dative;

-- Equality is that of the text.
SELECT 'C>>O'::moltransform = 'C >> O' AS same, 'C>>O'::moltransform = '[C]>>O' AS respelled;

-- An error names the role, the molecule and the character.
SELECT text, moltransform_error(text), moltransform_or_null(text) IS NULL AS is_null
FROM unnest(ARRAY['C.[Q]>>O', 'C>O.C(>O', 'C>>O.C1CC', 'C..C>>O', 'C.>>O', 'CCO', 'C>O', 'C>>O>>N',
	'[C:1].[N:1]>>[C:1]', 'C>>O |f:0.1|', E'C>>O\nN>>O', '']) AS text;
SELECT 'CCO'::moltransform;

-- A symmetric reactant gives one outcome, and an outcome may have several products.
SELECT * FROM moltransform_apply('[C:1](=[O:2])[O:3][C:4]>>[C:1](=[O:2])O.[O:3][C:4]', 'COC(=O)CC(=O)OC');

-- No outcome: no match, no valid product, no product, or a missing reactant.
SELECT * FROM moltransform_apply('[N:1]>>[N:1]C', 'CCO');
SELECT * FROM moltransform_apply('[C:1]>>[C:1](F)(F)(F)(F)F', 'C');
SELECT * FROM moltransform_apply('[C:1]>>', 'C');
SELECT * FROM moltransform_apply('[C:1].[N:2]>>[C:1][N:2]', 'C', NULL);

-- The number of reactants must be the transform's.
SELECT * FROM moltransform_apply('[C:1].[N:2]>>[C:1][N:2]', 'C');

-- Without a mapped atom that changes there is no template.
SELECT molreaction_template('CCO>>CC=O') IS NULL AS unmapped,
	molreaction_template('[CH4:1]>>[CH4:1]') IS NULL AS unchanged;
SELECT molreaction_template('[CH4:1]>>[CH3:1]Cl', -1);
