# Other projects' test vectors, and the benchmarks of the arithmetic.

## vectors: run the .tsv files of the folder VECTORS on both engines
.PHONY: vectors
vectors: $(CLI)
	@test -n '$(VECTORS)' || { echo 'usage: make vectors VECTORS=folder'; exit 2; }
	python3 -B tests/vectors/run.py $(CLI) '$(VECTORS)'
