# Installing and packaging.

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
# Coq searches this folder by itself when PREFIX is /usr or ~/.local.
COQDIR ?= $(PREFIX)/share/coq

# These are for the shell, with its quotes.
AT_PREFIX = "$(DESTDIR)$(PREFIX)"
AT_LIB = "$(DESTDIR)$(LIBDIR)"
AT_THEORY = "$(DESTDIR)$(COQDIR)"/Residua
AT_MAN = $(AT_PREFIX)/share/man/man1/residua.1
AT_COMPLETION = $(AT_PREFIX)/share/bash-completion/completions/residua
INSTALL_DATA := install -D -m 644
REFRESH_LOADER = $(if $(DESTDIR),,if [ -w /etc/ld.so.cache ] && \
	ldconfig -NXv 2>/dev/null | grep -qF "$(LIBDIR):"; then ldconfig; fi)

$(BUILD)/residua.1: $(CLI) scripts/man-page.sh
	$(SAY)
	$(Q)scripts/man-page.sh $(CLI) >$@

## install: install-tools and install-theory, under DESTDIR and PREFIX
.PHONY: install install-tools install-theory
install: install-tools install-theory

## install-tools: install the CLI, the libraries, the manual and the examples
install-tools: all $(BUILD)/residua.1
	install -D $(CLI) $(AT_PREFIX)/bin/residua
	$(INSTALL_DATA) -t $(AT_PREFIX)/include include/residua.h
	$(INSTALL_DATA) -t $(AT_LIB) $(STATIC_LIBRARY) $(SHARED_LIBRARY).$(VERSION)
	ln -sf libresidua.so.$(VERSION) $(AT_LIB)/$(SONAME)
	ln -sf $(SONAME) $(AT_LIB)/libresidua.so
	sed -e 's|@PREFIX@|$(PREFIX)|; s|@LIBDIR@|$(LIBDIR)|; s|@VERSION@|$(VERSION)|' \
		-e '/^[a-z]*=/s/ /\\ /g' packaging/residua.pc.in | \
		$(INSTALL_DATA) /dev/stdin $(AT_LIB)/pkgconfig/residua.pc
	$(INSTALL_DATA) $(BUILD)/residua.1 $(AT_MAN)
	$(INSTALL_DATA) packaging/residua.bash $(AT_COMPLETION)
	$(INSTALL_DATA) -t $(AT_PREFIX)/share/residua/examples examples/*.*
	for folder in paper textbook attacks; do $(INSTALL_DATA) \
		-t $(AT_PREFIX)/share/residua/examples/$$folder \
		examples/$$folder/*.game || exit; done
	for folder in vim/ftdetect vim/syntax vscode; do $(INSTALL_DATA) \
		-t $(AT_PREFIX)/share/residua/$$folder packaging/$$folder/*.* || exit; done
	$(INSTALL_DATA) -t $(AT_PREFIX)/share/doc/residua $(wildcard *.md docs/*.md docs/*.png)
	@$(REFRESH_LOADER)

## install-theory: install the Coq theory in COQDIR
install-theory: proofs
	rm -rf $(AT_THEORY)
	cd _build/default/coq && for file in $(patsubst coq/%.v,%,$(THEORY_SOURCES)); do \
		$(INSTALL_DATA) -t $(AT_THEORY)/"$$(dirname $$file)" \
			$$file.v $$file.vo $$file.glob || exit; \
	done
	@echo 'If Coq does not find the theory, set COQPATH="$(COQDIR)".'

## uninstall: remove what install put under DESTDIR and PREFIX
.PHONY: uninstall
uninstall:
	rm -f $(AT_PREFIX)/bin/residua $(AT_PREFIX)/include/residua.h $(AT_MAN) \
		$(AT_COMPLETION) $(AT_LIB)/pkgconfig/residua.pc $(AT_LIB)/libresidua.a \
		$(AT_LIB)/libresidua.so $(AT_LIB)/$(SONAME) \
		$(AT_LIB)/libresidua.so.$(VERSION)
	rm -rf $(AT_PREFIX)/share/residua $(AT_PREFIX)/share/doc/residua $(AT_THEORY)
	@$(REFRESH_LOADER)

## dist: pack the sources into build/residua-VERSION.tar.gz
.PHONY: dist
dist:
	@mkdir -p build
	tar -czf build/residua-$(VERSION).tar.gz --sort=name --owner=0 --group=0 \
		--exclude=__pycache__ --exclude=node_modules --exclude='*.vo*' \
		--exclude='*.glob' --exclude='.*.aux' \
		--transform 's,^,residua-$(VERSION)/,S' \
		$(wildcard *.md *.opam LICENSE* .clang-*) .ci .gitignore _CoqProject \
		Makefile dune dune-project coq csrc docs examples extracted include mk \
		packaging scripts tests

## test-install: install from a tarball and from a clone, and use the result
.PHONY: test-install
test-install:
	$(PYTHON_TESTS) tests/install

TEST_STAGES += test-install
