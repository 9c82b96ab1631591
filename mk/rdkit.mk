# An empty extension named rdkit, so that dumps and migrations which create that need no edit.
ALIAS_VERSION = 4.8.0
ALIAS_FOLDER = $(DESTDIR)$(datadir)/extension
ALIAS_IS_FOREIGN = test -e '$(ALIAS_FOLDER)/rdkit.control' && ! grep -q motif_rdkit '$(ALIAS_FOLDER)/rdkit.control'

.PHONY: install-as-rdkit uninstall-as-rdkit
install-as-rdkit: install
	@if $(ALIAS_IS_FOREIGN); then \
		echo "The RDKit cartridge is installed in $(ALIAS_FOLDER), and will not be overwritten." >&2; exit 1; fi
	$(MKDIR_P) '$(ALIAS_FOLDER)'
	$(INSTALL_DATA) sql/rdkit/alias/rdkit.control sql/rdkit/alias/rdkit--$(ALIAS_VERSION).sql '$(ALIAS_FOLDER)/'

uninstall-as-rdkit:
	@if $(ALIAS_IS_FOREIGN); then :; else \
		rm -f '$(ALIAS_FOLDER)/rdkit.control' '$(ALIAS_FOLDER)/rdkit--$(ALIAS_VERSION).sql'; fi

ifdef INSTALL_DATA
uninstall: uninstall-as-rdkit
endif
