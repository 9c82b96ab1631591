# Tests of other builds, for example: make test-versions VERSIONS=18 TESTS=sql
VERSIONS = 16 17

.PHONY: test-versions test-assertions test-minimal
test-versions:
	@scripts/test-on $(VERSIONS) -- $(TESTS)
test-assertions test-minimal:
	@scripts/test-on $(@:test-%=%) -- $(TESTS)

.PHONY: clean-checks
clean: clean-checks
clean-checks:
	rm -rf build/on build/fuzz build/linted build/bench-data
