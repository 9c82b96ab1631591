"""Many tests add the public data to their own, and pass without it.  These count it as skipped."""

import pytest

import data

FILES = {
    "molecules": "molecules/*.smi.gz",
    "molfiles": "molfiles/*.sdf.gz",
    "queries": "queries/*",
}


@pytest.mark.parametrize("kind", FILES)
def test_the_public_data_is_there_to_add(kind):
    if not (data.DATA / kind).is_dir():
        pytest.skip(f"the public {kind} are not at hand, so other tests used only their own")
    sizes = [path.stat().st_size for path in data.DATA.glob(FILES[kind])]
    assert sizes and all(sizes)
