# Other projects' test vectors, and the benchmarks of the arithmetic.

## vectors: run the .tsv files of the folder VECTORS on both engines
.PHONY: vectors
vectors: $(CLI)
	@test -n '$(VECTORS)' || { echo 'usage: make vectors VECTORS=folder'; exit 2; }
	python3 -B tests/vectors/run.py $(CLI) '$(VECTORS)'

BENCH_STAGES += bench-arithmetic

## bench-arithmetic: the arithmetic beside GMP, OpenSSL and Crypto++; ONLY=word picks rows
.PHONY: bench-arithmetic
bench-arithmetic: build/bench/arithmetic $(CLI)
	@$< $(CLI) $(ONLY)

build/bench/arithmetic: tests/bench/arithmetic/run.cpp $(STATIC_LIBRARY)
	$(SAY)
	$(Q)scripts/setup.sh g++ libssl-dev libcrypto++-dev
	$(Q)$(CXX) -std=c++17 -O2 -Wall -Wextra -Werror -Iinclude -o $@ $^ \
		-lcrypto++ -lcrypto -lgmpxx $(LIBRARY_LIBS)
