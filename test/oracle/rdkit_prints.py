"""Each generator of fingerprints and countprints, with the RDKit call that the cartridge makes."""

from rdkit import Chem, DataStructs
from rdkit.Chem import rdMolDescriptors as Descriptors

IODINE = Chem.MolFromSmarts("[#53]")


def atom_types(mol):
    """Iodine has a type of its own in current RDKit, but shares that of the metals in 2022.09."""
    return [
        code & 31 | 14 << 5 if atom.GetAtomicNum() == 53 else code
        for atom in mol.GetAtoms()
        for code in [Descriptors.GetAtomPairAtomCode(atom)]
    ]


def pairs(function, mol, size):
    if not mol.HasSubstructMatch(IODINE):
        return function(mol, size)
    return function(mol, size, atomInvariants=atom_types(mol))


BITS = {
    "maccs": lambda mol: Descriptors.GetMACCSKeysFingerprint(mol),
    "feature_morgan": lambda mol, radius=2, bits=2048: Descriptors.GetMorganFingerprintAsBitVect(
        mol, radius, bits, useFeatures=True
    ),
    "atom_pair": lambda mol, bits=2048: pairs(
        Descriptors.GetHashedAtomPairFingerprintAsBitVect, mol, bits
    ),
    "torsion": lambda mol, bits=2048: (
        Descriptors.GetHashedTopologicalTorsionFingerprintAsBitVect(mol, bits)
    ),
    "rdkit": lambda mol, bits=2048: Chem.RDKFingerprint(mol, 1, 6, bits, 2),
    "layered": lambda mol, bits=2048: Chem.LayeredFingerprint(mol, fpSize=bits),
}

COUNTS = {
    "morgan": lambda mol, radius=2: Descriptors.GetMorganFingerprint(mol, radius),
    "feature_morgan": lambda mol, radius=2: Descriptors.GetMorganFingerprint(
        mol, radius, useFeatures=True
    ),
    "atom_pair": lambda mol, size=2048: pairs(Descriptors.GetHashedAtomPairFingerprint, mol, size),
    "torsion": lambda mol, size=1024: Descriptors.GetHashedTopologicalTorsionFingerprint(mol, size),
}


def expected(function, mol, *arguments):
    """What motif's text of the value has after its last colon."""
    kind, scheme = function.split("_", 1)
    if kind == "fingerprint":
        return DataStructs.BitVectToFPSText(BITS[scheme](mol, *arguments))
    counts = COUNTS[scheme](mol, *arguments).GetNonzeroElements()
    return ",".join(f"{feature}={count}" for feature, count in sorted(counts.items()))


FUNCTIONS = [f"fingerprint_{name}" for name in BITS] + [f"countprint_{name}" for name in COUNTS]
