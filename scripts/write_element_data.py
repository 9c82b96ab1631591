"""Print src/chem/element_data.c from RDKit's periodic table, so that our figures equal RDKit's.

Usage: /usr/bin/python3 scripts/write_element_data.py | clang-format > src/chem/element_data.c
"""

from rdkit import Chem, rdBase

LAST_ELEMENT = 118
HEAVIEST_ISOTOPE = 300

# Elements for which RDKit lets a positive charge lower the valence.
ELECTROPOSITIVE_RANGES = [
    (3, 5), (11, 13), (19, 22), (30, 32), (37, 41), (48, 51),
    (55, 61), (72, 73), (80, 83), (87, 93), (104, 118),
]

# The mass of the commonest isotope, where RDKit 2026.09 has corrected which one that is.
CORRECTED_EXACT_MASSES = {"V": 50.9439595, "Rn": 222.0175706, "Ra": 226.0254026}


def element_row(number: int) -> str:
    table = Chem.GetPeriodicTable()
    valences = list(table.GetValenceList(number))
    usual = [valence for valence in valences if valence >= 0]
    unlimited = valences[-1] <= 0
    electropositive = any(low <= number <= high for low, high in ELECTROPOSITIVE_RANGES)
    symbol = table.GetElementSymbol(number)
    fields = [
        f'"{symbol}"',
        str(table.GetNOuterElecs(number)),
        str(len(usual)),
        "{" + ", ".join(str(valence) for valence in usual or [0]) + "}",
        str(unlimited).lower(),
        str(electropositive).lower(),
        repr(table.GetAtomicWeight(number)),
        repr(CORRECTED_EXACT_MASSES.get(symbol, table.GetMostCommonIsotopeMass(number))),
    ]
    return "{" + ", ".join(fields) + "},"


def isotope_rows() -> list[str]:
    table = Chem.GetPeriodicTable()
    return [
        f"{{{number}, {nucleons}, {mass!r}}},"
        for number in range(1, LAST_ELEMENT + 1)
        for nucleons in range(1, HEAVIEST_ISOTOPE + 1)
        if (mass := table.GetMassForIsotope(number, nucleons))
    ]


def main() -> None:
    source = f"RDKit {rdBase.rdkitVersion} and its later corrections"
    print(f"/* Figures of {source}, from scripts/write_element_data.py. */")
    print('#include "chem/element.h"\n')
    print("const Element elements[ELEMENT_COUNT] = {")
    print("\n".join(element_row(number) for number in range(LAST_ELEMENT + 1)))
    print("};\n\n/* clang-format off */\nconst Isotope isotopes[] = {")
    rows = isotope_rows()
    for start in range(0, len(rows), 4):
        print("\t" + " ".join(rows[start:start + 4]))
    print("};\n/* clang-format on */\n\nconst int isotope_count = COUNT_OF(isotopes);")


if __name__ == "__main__":
    main()
