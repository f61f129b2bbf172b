"""The built libraries, as guests of other programs."""

import os
import re
import sys

from support import ROOT, Case

HERE = ROOT / "tests/library"
HEADER = ROOT / "include/residua.h"
SHARED = ROOT / "build/lib/libresidua.so"
STATIC = ROOT / "build/lib/libresidua.a"
STRICT = ["-Wall", "-Wextra", "-Werror", f"-I{HEADER.parent}"]


class Guest(Case):
    def build(self, name, *libraries):
        self.command("cc", *STRICT, "-D_GNU_SOURCE", HERE / f"{name}.c",
                     *libraries, "-lgmp", "-lm", "-ldl", "-pthread",
                     f"-Wl,-rpath,{SHARED.parent}", "-o", name)
        return self.folder / name

    def silent(self, *words, **options):
        done = self.command(*words, **options)
        self.assertEqual(done.stdout + done.stderr, "")

    def test_the_host_is_left_as_it_was(self):
        noisy = "v=0x7ff,b,p,t,l=1,s=1,h=999G"
        for library in (SHARED, STATIC):
            self.silent(self.build("manners", library), env={
                **os.environ, "OCAMLRUNPARAM": noisy, "CAMLRUNPARAM": noisy})

    def test_a_handler_of_the_host_has_room(self):
        self.silent(self.build("interruptions", SHARED))

    def test_threads_come_and_go(self):
        for library in (SHARED, STATIC):
            self.silent(self.build("successors", library))

    def test_each_part_of_the_kernel_starts_late(self):
        for library in (SHARED, STATIC):
            self.silent(self.build("parts", library))

    def test_a_host_under_address_sanitizer_hears_of_our_stacks(self):
        host = self.build("flat_memory", "-fsanitize=address", SHARED)
        self.assertNotIn("handle_no_return", self.command(host, "few").stderr)

    def test_memory_stays_flat(self):
        self.silent(self.build("flat_memory", STATIC))

    def test_exactly_the_header_is_exported(self):
        code = re.sub(r"/\*.*?\*/", "", HEADER.read_text(), flags=re.DOTALL)
        declared = set(re.findall(r"\b(residua_\w+)\(", code))
        for options in (["-D", SHARED], ["-g", STATIC]):
            lines = self.command("nm", "--defined-only", *options).stdout
            self.assertEqual(set(re.findall(r"^\w+ \w (\S+)$", lines,
                                            re.MULTILINE)), declared)

    def test_it_can_be_closed_and_opened_again(self):
        self.silent(self.build("loader"), SHARED, "close", SHARED, "close",
                    SHARED)

    def test_it_loads_beside_another_ocaml_runtime(self):
        self.write("lengths.ml", 'let () = Callback.register "length" '
                                 "(fun n -> List.length (List.init n succ))")
        ocamlopt = ["ocamlfind", "ocamlopt"]
        where = self.command(*ocamlopt, "-where").stdout.strip()
        self.command(*ocamlopt, "-output-obj", "lengths.ml", "-o", "ocaml.o")
        neighbour = self.build("neighbour", "-shared", "-fPIC", "-isystem",
                               where, "ocaml.o", f"{where}/libasmrun_pic.a")
        loader = self.build("loader")
        self.silent(loader, neighbour, SHARED)
        self.silent(loader, SHARED, neighbour)

    def test_no_message_of_the_library_names_a_flag(self):
        texts = self.command("strings", "-d", SHARED).stdout
        self.assertIn("raise it with", texts)
        self.assertEqual(re.findall(r"(?<= )--[a-z]{2}\S*", texts), [])

    def test_the_python_example_runs_alone(self):
        words = [sys.executable, ROOT / "examples/check.py"]
        self.assertEqual(self.command(*words).stdout, "13/25\n")
        self.assertIn("cannot read absent",
                      self.command(*words, "absent", status=1).stderr)

    def test_it_builds_with_link_time_optimisation(self):
        fresh = {name: value for name, value in os.environ.items()
                 if not name.startswith(("MAKE", "MFLAGS"))}
        self.command("make", "-C", ROOT, f"BUILD={self.folder}",
                     "CFLAGS=-O2 -flto=auto", "CPPFLAGS=-D_FORTIFY_SOURCE=2",
                     env=fresh)
        done = self.command(self.folder / "bin/residua", "jacobi", 2, 15)
        self.assertEqual(done.stdout, "1\n")

    def test_the_header_is_c99_and_cpp(self):
        source = self.write("user.c", "#include <residua.h>\nint main(void) "
                                      "{ return !residua_version(); }\n")
        for compiler in (["cc", "-std=c99"], ["c++", "-std=c++11"]):
            self.command(*compiler, *STRICT, "-pedantic", source, SHARED,
                         "-lgmp", f"-Wl,-rpath,{SHARED.parent}", "-o", "user")
            self.silent("./user")
