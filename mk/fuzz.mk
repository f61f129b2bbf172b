# libFuzzer on each tests/fuzz/NAME.c. Its seeds are the files of
# tests/fuzz/NAME/ and those that NAME.seeds lists; NAME.dict is its dictionary.

FUZZ_TARGETS := $(if $(ONLY),$(ONLY),$(basename $(notdir $(wildcard tests/fuzz/*.c))))
FUZZ_SECONDS ?= 60
FUZZ_LENGTH = -max_total_time=$(FUZZ_SECONDS)

## fuzz: fuzz each reader for FUZZ_SECONDS; ONLY=name picks one
## fuzz-smoke: a short seeded run of each fuzzer
.PHONY: fuzz fuzz-smoke
fuzz-smoke: FUZZ_LENGTH = -seed=1 -runs=4000
fuzz fuzz-smoke: $(KERNEL_OBJECT)
	@$(MAKE) $(FUZZ_TARGETS:%=build/fuzz/bin/fuzz-%) BUILD=build/fuzz CC=clang \
		CFLAGS='-O1 -g' INSTRUMENT='$(SANITIZERS) -fsanitize=fuzzer-no-link'
	@$(if $(filter fuzz-smoke,$@),rm -rf build/fuzz/fuzz-smoke)
	@for name in $(FUZZ_TARGETS); do \
		scripts/fuzz.sh $$name build/fuzz/$@/$$name $(FUZZ_LENGTH) || exit; \
	done

.PRECIOUS: $(BUILD)/obj/%.o
$(BUILD)/bin/fuzz-%: $(BUILD)/obj/tests/fuzz/%.o $(OPEN_OBJECT) \
		$(filter-out %/main.o,$(CLI_OBJECTS))
	$(SAY)
	$(Q)$(LINK) -fsanitize=fuzzer -o $@ $^ -lcjson $(LIBRARY_LIBS)
