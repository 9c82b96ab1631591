# The extension's scripts.  See "Adding to the update script" in docs/formats.md.
PREVIOUS_VERSION = 0.1.0
CREATE_SCRIPT = build/motif--$(MOTIF_VERSION).sql
UPDATE_SCRIPT = build/motif--$(PREVIOUS_VERSION)--$(MOTIF_VERSION).sql
RDKIT_SCRIPT = build/motif_rdkit--$(MOTIF_VERSION).sql
SQL_PARTS := $(sort $(wildcard sql/parts/*.sql))
UPDATE_STEPS := $(sort $(wildcard sql/update/*.sql))

# Those of earlier releases, which never change.
DATA = $(wildcard sql/motif--*.sql)

$(CREATE_SCRIPT): $(SQL_PARTS)
$(RDKIT_SCRIPT): $(sort $(wildcard sql/rdkit/*.sql))
$(CREATE_SCRIPT) $(RDKIT_SCRIPT):
	@mkdir -p $(@D)
	cat $^ > $@

# A line "\ir ../parts/NAME.sql" stands for that whole part, so a new part is written once.
$(UPDATE_SCRIPT): $(UPDATE_STEPS) $(SQL_PARTS)
	@mkdir -p $(@D)
	awk '$$1 != "\\ir" { print; next } { fflush(); if (system("cat sql/update/" $$2)) exit 1 }' \
		$(UPDATE_STEPS) > $@

.DELETE_ON_ERROR:
