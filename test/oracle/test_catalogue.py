"""docs/reference.md declares exactly what the extension installs."""

import re

import pytest

import manual

PAGE = "reference.md"

# Each object as the reference declares it, and for a function that others rest on, its name.
CATALOGUE = """
WITH own AS (
    SELECT objid AS oid FROM pg_depend
    WHERE deptype = 'e' AND refobjid = (SELECT oid FROM pg_extension WHERE extname = 'motif')
)
SELECT format('%s(%s) → %s', proname, pg_get_function_arguments(oid), pg_get_function_result(oid)),
    CASE WHEN oid IN (SELECT refobjid FROM pg_depend WHERE refclassid = 'pg_proc'::regclass)
        THEN proname::text END
FROM pg_proc JOIN own USING (oid)
UNION ALL
SELECT format('%s %s %s → %s', oprleft::regtype, oprname, oprright::regtype, oprresult::regtype),
    NULL
FROM pg_operator JOIN own USING (oid)
UNION ALL
SELECT 'TYPE ' || typname, NULL FROM pg_type JOIN own USING (oid) WHERE typcategory <> 'A'
UNION ALL
SELECT format('%s::%s', castsource::regtype, casttarget::regtype), NULL
FROM pg_cast JOIN own USING (oid)
UNION ALL
SELECT 'ACCESS METHOD ' || amname, NULL FROM pg_am JOIN own USING (oid)
UNION ALL
SELECT format('%s USING %s', opcname, (SELECT amname FROM pg_am WHERE oid = opcmethod)), NULL
FROM pg_opclass JOIN own USING (oid)
UNION ALL
SELECT format('SET %s = %s', name, boot_val), NULL FROM pg_settings WHERE name ^@ 'motif.'
"""

SHORT_TYPE_NAMES = {"integer": "int", "double precision": "float8", "character varying": "varchar"}


def shortened(declaration):
    """With short type names, defaults without their casts, and OUT arguments as the result."""
    for name, short in SHORT_TYPE_NAMES.items():
        declaration = re.sub(rf"\b{name}\b", short, declaration)
    declaration = re.sub(r" DEFAULT ('[^']*'|[^:,)]+)(::[\w\[\]]+)?", r" = \1", declaration)
    return re.sub(r", OUT (.*)\) → record$", r") → (\1)", declaration).replace("OUT ", "")


def declared():
    """One declaration may hold several operators, as in `a @> <@ b → boolean`."""
    for line in re.findall(r"^- (`.*`)$", manual.section(PAGE), re.M):
        for declaration in re.findall(r"`(.*?)`", line):
            if operators := re.fullmatch(r"(\w+) ([^\w(]+) (\w+ → \w+)", declaration):
                left, names, rest = operators.groups()
                yield from (f"{left} {name} {rest}" for name in names.split())
            else:
                yield declaration


def listed_as_support():
    return set(manual.examples(PAGE, "Support functions", "text")[0].split())


@pytest.fixture(scope="module")
def installed(db):
    db.rows("LOAD 'motif'")
    return {shortened(declaration): name for declaration, name in db.rows(CATALOGUE)}


def test_everything_that_is_installed_is_in_the_reference(installed):
    support = listed_as_support()
    needed = {declaration for declaration, name in installed.items() if name not in support}
    missing = sorted(needed - set(declared()))
    assert not missing, "\n".join(["Add entries for:", *missing])


def test_everything_in_the_reference_is_installed(installed):
    assert sorted(set(declared()) - set(installed)) == []


def test_only_what_other_objects_call_is_listed_as_support(installed):
    assert sorted(listed_as_support() - set(installed.values())) == []


def test_nothing_is_declared_twice():
    declarations = list(declared())
    assert [each for each in declarations if declarations.count(each) > 1] == []
