"""Small molfiles from a short spelling."""


def v2000(atoms, bonds, *properties):
    """Atoms are symbols; a bond is the digits of its atoms and type, then its topology: r or c."""
    atoms, bonds = atoms.split(), bonds.split()
    lines = ["", "  Ketcher", "", f"{len(atoms):3}{len(bonds):3}  0  0  0  0  0  0  0  0999 V2000"]
    lines += [
        f"{i:10.4f}{i * i / 4:10.4f}    0.0000 {symbol:3} 0" + "  0" * 11
        for i, symbol in enumerate(atoms)
    ]
    lines += [f"  {b[0]}  {b[1]}  {b[2]}  0  0{['', 'r', 'c'].index(b[3:]):3}  0" for b in bonds]
    return "\n".join([*lines, *(f"M  {line}" for line in properties), "M  END", ""])


def v3000(atoms, bonds):
    lines = ["BEGIN CTAB", f"COUNTS {len(atoms)} {len(bonds)} 0 0 0", "BEGIN ATOM"]
    for i, (symbol, _, keys) in enumerate(atom.partition(";") for atom in atoms):
        lines.append(f"{i + 1} {symbol} {i} {i * i / 4} 0 0 {keys}")
    lines += ["END ATOM", "BEGIN BOND", *(f"{i + 1} {bond}" for i, bond in enumerate(bonds))]
    header = "\n  Mrv2211\n\n  0  0  0     0  0            999 V3000\n"
    return header + "".join(f"M  V30 {x}\n" for x in [*lines, "END BOND", "END CTAB"]) + "M  END\n"
