# The Coq theory, and the extraction of its kernel.

THEORY_SOURCES := $(wildcard coq/*.v coq/*/*.v)

## proofs: check the whole theory with Coq
.PHONY: proofs
proofs:
	@scripts/build-theory.sh

## extract: regenerate extracted/ from the theory
.PHONY: extract extract-kernel
extract: extract-kernel
	@scripts/build-theory.sh coq/Main.vo
	python3 -B scripts/audit/theorems.py

## extract-kernel: regenerate extracted/kernel alone, which needs no proof
extract-kernel:
	scripts/extract.sh extracted/kernel

## doc: render the theory as HTML, from build/doc/toc.html on
.PHONY: doc
doc: proofs
	@rm -rf build/doc && mkdir -p build/doc
	@cd _build/default && coqdoc --html --toc --toc-depth 1 --no-externals \
		--parse-comments --charset utf-8 --title Residua -R coq Residua \
		-d ../../build/doc coq/Main.v $(filter-out coq/Main.v,$(sort $(THEORY_SOURCES)))
	@cat docs/coqdoc.css >>build/doc/coqdoc.css
	@echo "Open build/doc/toc.html"
