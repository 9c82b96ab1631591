"""Molfiles from lists of atoms, (symbol, point), and bonds, (from, to, type[, V2000 mark])."""


def molfile(atoms, bonds, properties=()):
    lines = ["", "", "", f"{len(atoms):3}{len(bonds):3}  0  0  0  0  0  0  0  0999 V2000"]
    for symbol, point in atoms:
        lines.append("".join(f"{value:10.4f}" for value in point) + f" {symbol:3} 0  0")
    for first, second, kind, *mark in bonds:
        lines.append(f"{first + 1:3}{second + 1:3}{kind:3}{mark[0] if mark else 0:3}")
    return "\n".join([*lines, *properties, "M  END", ""])


def shuffled_molfile(atoms, bonds, rng, properties=lambda numbers: ()):
    """With atoms and bonds in a random order. The properties get each atom's number, from 1."""
    order = rng.sample(range(len(atoms)), len(atoms))
    places = [order.index(atom) for atom in range(len(atoms))]
    moved = [(places[first], places[second], *rest) for first, second, *rest in bonds]
    rng.shuffle(moved)
    return molfile([atoms[atom] for atom in order], moved, properties([p + 1 for p in places]))
