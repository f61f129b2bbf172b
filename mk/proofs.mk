# The Coq theory, and the extraction of its kernel.

THEORY_SOURCES := $(wildcard coq/*.v coq/*/*.v)

## proofs: check the whole theory with Coq
.PHONY: proofs
proofs:
	@scripts/build-theory.sh

## extract: regenerate extracted/kernel from the theory
.PHONY: extract
extract:
	scripts/extract.sh extracted/kernel
