"""What RDKit takes for the same molecule, and the molfiles that are at hand."""

import gzip
from pathlib import Path

from rdkit import Chem, RDConfig

import data


def atom_kind(atom):
    """What two atoms must share, much of which a substructure match overlooks."""
    return (
        atom.GetIsotope(),
        atom.GetFormalCharge(),
        atom.GetTotalNumHs(),
        atom.GetNumRadicalElectrons(),
        atom.GetAtomMapNum(),
    )


def with_kinds_as_isotopes(mol, kinds):
    labelled = Chem.Mol(mol)
    for atom in labelled.GetAtoms():
        atom.SetIsotope(kinds.setdefault(atom_kind(atom), len(kinds) + 1))
    return labelled


def match_each_other(a, b):
    """Whether a and b are isomorphic, with their hydrogens, atom maps, stereo and stereo groups."""
    kinds = {}
    a, b = with_kinds_as_isotopes(a, kinds), with_kinds_as_isotopes(b, kinds)
    options = Chem.SubstructMatchParameters()
    options.useChirality = options.useEnhancedStereo = True
    return a.HasSubstructMatch(b, options) and b.HasSubstructMatch(a, options)


def is_same_molecule(a, b):
    """RDKit's canonical SMILES is not quite canonical and omits stereo groups, so it only saves
    time.  A molecule that has been through MolToSmiles has lost its groups already."""
    has_groups = len(a.GetStereoGroups()) or len(b.GetStereoGroups())
    return (not has_groups and Chem.MolToSmiles(a) == Chem.MolToSmiles(b)) or match_each_other(a, b)


def has_stereo(smiles):
    return any(mark in smiles for mark in "@/\\")


def without_bond_stereo(mol):
    return Chem.MolFromSmiles(Chem.MolToSmiles(mol).replace("/", "").replace("\\", ""))


def sd_files():
    packaged = Path(RDConfig.RDDataDir).parent.rglob("*.sdf")
    return sorted(packaged) + sorted((data.DATA / "molfiles").glob("*.sdf.gz"))


def molfiles_in(path):
    raw = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    records = raw.decode("latin-1").replace("\r\n", "\n").split("$$$$\n")
    return [record.partition("M  END")[0] + "M  END\n" for record in records if "M  END" in record]
