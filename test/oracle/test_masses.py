"""Each element's exact mass is that of its commonest isotope, as in the current RDKit."""

import pytest
from rdkit import Chem

# Where RDKit 2026.09 differs from 2022.09.
CORRECTED = {"V": 50.9439595, "Rn": 222.0175706, "Ra": 226.0254026}


def test_every_element(db):
    table = Chem.GetPeriodicTable()
    expected = {table.GetElementSymbol(n): table.GetMostCommonIsotopeMass(n) for n in range(1, 119)}
    masses = db.each("t, molgraph_exact_mass(format('[%%s]', t)::molgraph)", list(expected))
    assert dict(masses) == pytest.approx(expected | CORRECTED, abs=1e-8)
