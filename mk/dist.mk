# The source tarball and the Debian package, both in build/.
.PHONY: dist deb
dist:
	@scripts/dist build/motif-$(MOTIF_VERSION).tar.gz
deb: dist
	@scripts/deb build/motif-$(MOTIF_VERSION).tar.gz

# Before a release: the SQL tests under Valgrind, and the golden files.
.PHONY: valgrind pin
valgrind:
	@scripts/valgrind $(TESTS)
pin:
	@scripts/pin
