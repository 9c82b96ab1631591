"""Known differences from an oracle, each with a name and a bound, so that none can hide a fault.

    FOLD = Excuse("RDKit draws two bonds on each other", is_folded, at_most=2)
    assert unexcused(differences, FOLD) == []

An excuse should test for the listed difference itself, not for a kind of molecule that may show it.
"""

from collections import namedtuple

Excuse = namedtuple("Excuse", "name applies at_most")


def unexcused(differences, *excuses):
    """The differences that no excuse covers.  Each is a tuple of the arguments of "applies", and
    counts against the first excuse that applies.  Fails if one is needed more often than it may be.
    """
    left = list(differences)
    for excuse in excuses:
        covered, uncovered = [], []
        for difference in left:
            (covered if excuse.applies(*difference) else uncovered).append(difference)
        tally = f'"{excuse.name}" excuses {len(covered)}, and may excuse {excuse.at_most}'
        print(tally)
        assert len(covered) <= excuse.at_most, f"{tally}: {covered[:10]}"
        left = uncovered
    return left
