# The benchmarks. They install their own peers, which the product does not need.
# Another file adds a table to `make bench` with BENCH_STAGES += goal.

WEBPPL := build/bench/node_modules/.bin/webppl

## bench: every benchmark, beside its peers, as Markdown tables
.PHONY: bench
bench: all
	@for stage in bench-games $(BENCH_STAGES); do $(MAKE) $$stage || exit; echo; done

## bench-games: the checker of games; ONLY=row picks from tests/bench/games/run.py
.PHONY: bench-games
bench-games: $(CLI) build/bench/product $(WEBPPL)
	@scripts/setup.sh time
	@python3 -B tests/bench/games/run.py $(ONLY)

build/bench/product: tests/bench/games/product.c
	$(SAY)
	$(Q)$(COMPILE) -o $@ $<

$(WEBPPL):
	$(SAY)
	$(Q)command -v npm >/dev/null || scripts/setup.sh nodejs npm
	$(Q)npm install --silent --no-audit --no-fund --prefix build/bench webppl@0.9.15

## bench-proofs: time `make proofs` in a clean copy
.PHONY: bench-proofs
bench-proofs:
	@scripts/setup.sh time
	@copy=$$(mktemp -d) && trap 'rm -rf "$$copy"' EXIT && \
		cp -R coq dune dune-project scripts "$$copy" && cd "$$copy" && \
		DUNE_CACHE=disabled env time \
			-f 'A clean make proofs: %e s, of which %U s of CPU; peak %M KiB' \
			scripts/build-theory.sh
