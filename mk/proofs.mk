# The Coq theory, and the extraction of its kernel.

# In the order in which to read them.
KERNEL_PARTS := Base Arithmetic Checker Cost Prover
THEORY_FOLDERS := Statements Probability NumberTheory Games Schemes Instances \
	Tutorial Language $(KERNEL_PARTS:%=Kernel/%) $(KERNEL_PARTS:%=Correctness/%) \
	Bridge Efficiency Portability
THEORY_SOURCES := $(wildcard coq/*.v $(THEORY_FOLDERS:%=coq/%/*.v))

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
	@scripts/render-theory.sh $(THEORY_SOURCES)
