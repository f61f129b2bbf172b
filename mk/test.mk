# The tests. Another file adds a stage to `make test` with TEST_STAGES += goal.

UNIT_TESTS := $(BUILD)/tests/unit
PYTHON_TESTS = PYTHONPATH=$(CURDIR)/tests/cli RESIDUA=$(CLI) python3 -B -m unittest \
	discover $(if $(ONLY),-k '$(ONLY)') -s

$(UNIT_TESTS): $(call objects,$(wildcard tests/unit/*.c)) $(OPEN_OBJECT)
	$(SAY)
	$(Q)$(LINK) -o $@ $^ -lcunit $(LIBRARY_LIBS)

## test: every test, the proofs and the audit
.PHONY: test
test: all
	@for stage in test-unit test-cli test-library test-coq $(TEST_STAGES); do \
		echo "== make $$stage"; $(MAKE) $$stage || exit; \
	done

## test-unit: the CUnit tests; ONLY=word picks some
.PHONY: test-unit
test-unit: $(UNIT_TESTS)
	$(UNIT_TESTS) $(ONLY)

## test-cli: the tests of the command line; ONLY=word picks some
.PHONY: test-cli
test-cli: $(CLI)
	$(PYTHON_TESTS) tests/cli

## sanitize: the CUnit and CLI tests under ASan and UBSan
.PHONY: sanitize
sanitize: $(KERNEL_OBJECT)
	@for stage in test-unit test-cli; do \
		ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99 \
		$(MAKE) $$stage BUILD=build/sanitize CC=clang CFLAGS='-O1 -g' \
			INSTRUMENT='$(SANITIZERS)' || exit; \
	done

SANITIZERS := -DRESIDUA_SANITIZE -fsanitize=address,undefined \
	-fno-sanitize-recover=all -fno-omit-frame-pointer

## test-library: the built libraries as guests of other programs
.PHONY: test-library
test-library: all
	$(PYTHON_TESTS) tests/library

## test-distribution: make test, or GOALS, in a fresh root of Debian's SUITE
.PHONY: test-distribution
test-distribution:
	@scripts/test-distribution.sh '$(SUITE)' $(GOALS)

## test-compat: programs and scripts written against the release still work
.PHONY: test-compat
test-compat: all
	$(PYTHON_TESTS) tests/compat

TEST_STAGES += test-compat

## test-coq: Coq confirms what `residua export` writes
.PHONY: test-coq
test-coq: $(CLI) proofs
	$(PYTHON_TESTS) tests/coq

OUTSIDE_PACKAGES := chromium neovim poppler-utils texlive-latex-extra \
	texlive-science

## test-outside: the page in Chromium, the LaTeX in pdflatex, the server in Neovim
.PHONY: test-outside
test-outside: $(CLI)
	@scripts/setup.sh $(OUTSIDE_PACKAGES)
	$(PYTHON_TESTS) tests/outside
