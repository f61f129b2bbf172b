# The libraries and the CLI. Nothing here needs Coq.

BUILD ?= build
VERSION := $(shell sed -n 's/^.define RESIDUA_VERSION "\(.*\)"/\1/p' include/residua.h)
SONAME := libresidua.so.0

CFLAGS ?= -O2 -g
OBJCOPY ?= objcopy
WARNINGS := -Wall -Wextra -Werror -Wshadow -Wstrict-prototypes -Wvla
LANGUAGE := -std=c11 -D_GNU_SOURCE -Iinclude -Icsrc
OCAML_WHERE := $(shell ocamlfind ocamlopt -where 2>/dev/null)
ZARITH_WHERE := $(shell ocamlfind query zarith 2>/dev/null)
LIBRARY_LIBS := -lgmp -lm -ldl -pthread

# INSTRUMENT holds the flags of a sanitized or fuzzing build.
COMPILE = $(CC) $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(INSTRUMENT)
LINK = $(CC) $(CFLAGS) $(INSTRUMENT) $(LDFLAGS)

# `make V=1` shows the commands.
Q := $(if $(V),,@)
SAY = @mkdir -p $(@D); $(if $(V),:,echo "  make $@")

objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))
C_SOURCES := $(sort $(shell find csrc -name '*.c'))
CLI_SOURCES := $(filter csrc/cli/%,$(C_SOURCES))
LIBRARY_SOURCES := $(filter-out $(CLI_SOURCES),$(C_SOURCES))
CLI_OBJECTS := $(call objects,$(CLI_SOURCES))
LIBRARY_OBJECTS := $(call objects,$(LIBRARY_SOURCES))

# Instrumented builds share this one.
KERNEL_OBJECT := build/ocaml/kernel.o
# The whole library, with its inner symbols visible to tests and fuzzers.
OPEN_OBJECT := $(BUILD)/obj/open.o
CLI := $(BUILD)/bin/residua
STATIC_LIBRARY := $(BUILD)/lib/libresidua.a
SHARED_LIBRARY := $(BUILD)/lib/libresidua.so

## all: build the libraries and the CLI (the default)
.PHONY: all
all: $(CLI) $(STATIC_LIBRARY) $(SHARED_LIBRARY)

# Nothing is compiled before the tools have passed.
TOOLS_CHECKED := $(BUILD)/obj/tools-checked
$(TOOLS_CHECKED): scripts/check-tools.sh
	$(Q)scripts/check-tools.sh build $(CC) $(CPPFLAGS) $(CFLAGS)
	$(Q)mkdir -p $(@D) && touch $@

$(BUILD)/obj/csrc/runtime/%.o: LANGUAGE += -isystem $(OCAML_WHERE)
# `ld -r` and objcopy, below, need machine code, whatever CFLAGS asks for.
$(LIBRARY_OBJECTS): MACHINE_CODE := -fno-lto
$(BUILD)/obj/%.o: %.c mk/build.mk | $(TOOLS_CHECKED)
	$(SAY)
	$(Q)$(COMPILE) $(MACHINE_CODE) -fPIC -fno-semantic-interposition \
		-MMD -MP -c $< -o $@

-include $(wildcard $(C_SOURCES:%.c=$(BUILD)/obj/%.d) $(BUILD)/obj/tests/*/*.d)

$(KERNEL_OBJECT): $(wildcard extracted/kernel/*.ml* extracted/glue/*.ml*) \
		scripts/compile-kernel.sh | $(TOOLS_CHECKED)
	$(SAY)
	$(Q)scripts/compile-kernel.sh $@

# csrc/runtime/embedding.c says what --wrap is for.
$(OPEN_OBJECT): $(LIBRARY_OBJECTS) $(KERNEL_OBJECT)
	$(SAY)
	$(Q)$(LD) -r -d -z noexecstack -o $@ $^ \
		--wrap=caml_init_signals --wrap=caml_terminate_signals \
		--wrap=caml_secure_getenv \
		$(ZARITH_WHERE)/libzarith.a $(OCAML_WHERE)/libasmrun_pic.a

$(BUILD)/obj/residua.o: $(OPEN_OBJECT)
	$(SAY)
	$(Q)$(OBJCOPY) --wildcard --keep-global-symbol='residua_*' $< $@

$(STATIC_LIBRARY): $(BUILD)/obj/residua.o
	$(SAY)
	$(Q)rm -f $@ && $(AR) rcs $@ $<

# nodelete: the OCaml runtime cannot be started twice, so dlclose keeps it.
$(SHARED_LIBRARY): $(BUILD)/obj/residua.o
	$(SAY)
	$(Q)$(LINK) -shared -Wl,-soname,$(SONAME),-z,nodelete,-z,defs \
		-o $@.$(VERSION) $< $(LIBRARY_LIBS)
	$(Q)ln -sf $(@F).$(VERSION) $(@D)/$(SONAME) && ln -sf $(SONAME) $@

# Relocating the kernel's data would double the time of a short command.
CLI_LDFLAGS ?= $(if $(INSTRUMENT),,-no-pie)
$(CLI): $(CLI_OBJECTS) $(if $(INSTRUMENT),$(OPEN_OBJECT),$(STATIC_LIBRARY))
	$(SAY)
	$(Q)$(LINK) $(CLI_LDFLAGS) -o $@ $^ -lcjson $(LIBRARY_LIBS)

## demo: prove Blum-Blum-Shub and Goldwasser-Micali, and refute a slip
.PHONY: demo
demo: all
	$(CLI) prove examples/first.game
	$(CLI) prove examples/bbs.game
	$(CLI) prove examples/gm.game

## clean: remove all that was built
.PHONY: clean
clean:
	rm -rf build _build
