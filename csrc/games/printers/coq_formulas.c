#include "games/printers/coq_formulas.h"

#include "games/parser/functions.h"

#include <string.h>

/* ---- Patterns */

bool is_ignored(const tree *pattern) {
  return strcmp(tree_string(pattern), "_") == 0;
}

void write_binder(formula_writer *w, view *at, const tree *pattern) {
  if (pattern->kind == TREE_NODE || is_ignored(pattern))
    buffer_add(w->out, is_ignored(pattern) ? "_" : "whole");
  else
    buffer_add(w->out, bind_slot(w, &at->bindings,
                                 slot_named(at->in, tree_string(pattern))));
}

/* Leaves `path`, the Coq term that the pattern matches, as it found it. */
static void write_parts(formula_writer *w, view *at, const tree *pattern,
                        buffer *path) {
  if (pattern->kind == TREE_TEXT && !is_ignored(pattern)) {
    buffer_printf(w->out, "%s%*slet ", w->indent ? "\n" : " ", w->indent, "");
    write_binder(w, at, pattern);
    buffer_printf(w->out, " := whole%s in", buffer_text(path));
  }
  for (size_t i = 0; i < tree_count(pattern); i++) {
    size_t size = path->size;
    buffer_printf(path, "`_%zu", i);
    write_parts(w, at, tree_at(pattern, i), path);
    buffer_cut(path, size);
  }
}

void write_from_whole(formula_writer *w, view *at, const tree *pattern) {
  buffer path = {0};
  write_parts(w, at, pattern, &path);
  w->out->failed |= path.failed;
  buffer_free(&path);
}

void write_unpacking(formula_writer *w, view *at, const tree *pattern) {
  if (pattern->kind == TREE_NODE)
    write_from_whole(w, at, pattern);
}

/* ---- Expressions */

static void write_separated(formula_writer *w, view at, const tree *forms,
                            const char *between) {
  for (size_t i = 0; i < tree_count(forms); i++) {
    buffer_add(w->out, i ? between : "");
    write_formula(w, at, tree_at(forms, i));
  }
}

void write_formulas(formula_writer *w, view at, const tree *forms) {
  buffer_add(w->out, tree_count(forms) ? "[:: " : "[::");
  write_separated(w, at, forms, "; ");
  buffer_add(w->out, "]");
}

static void write_between(formula_writer *w, view at, const tree *left,
                          const char *sign, const tree *right) {
  write_atom(w, at, left);
  buffer_printf(w->out, " %s ", sign);
  write_atom(w, at, right);
}

static bool is_infix(const char *name) {
  return is_among(name, " + - * // % ^ < <= > >= == != ");
}

static void write_operation(formula_writer *w, view at, const char *name,
                            const tree *arguments) {
  if (is_infix(name)) {
    const char *sign = name[0] == '%' ? "%%" : name[0] == '/' ? "/" : name;
    write_between(w, at, tree_at(arguments, 0), sign, tree_at(arguments, 1));
  } else if (strcmp(name, "list") == 0) {
    buffer_add(w->out, "VList ");
    write_formulas(w, at, arguments);
  } else if (tree_count(arguments) == 0) {
    buffer_printf(w->out, "operate %s [::]", function_named(name)->term);
  } else {
    buffer_printf(w->out, "%s@(", function_named(name)->term);
    write_separated(w, at, arguments, ", ");
    buffer_add(w->out, ")");
  }
}

static void write_lambda(formula_writer *w, view at, const tree *pattern,
                         const tree *body) {
  /* Its variables hide shared ones, and do not assign them. */
  view inside = at;
  int indent = w->indent;
  inside.in.oracles = NULL;
  w->indent = 0;
  buffer_add(w->out, " (fun ");
  write_binder(w, &inside, pattern);
  buffer_add(w->out, " =>");
  write_unpacking(w, &inside, pattern);
  w->indent = indent;
  at.bindings = inside.bindings;
  buffer_add(w->out, " ");
  write_formula(w, at, body);
  buffer_add(w->out, ") ");
}

static void write_compound(formula_writer *w, view at, const tree *form) {
  const tree *first = tree_at(form, 2);
  if (tree_tagged(form, "apply")) {
    write_operation(w, at, tree_string(first), tree_at(form, 3));
  } else if (tree_tagged(form, "invoke")) {
    write_global(w, tree_string(first));
    for (size_t i = 0; i < tree_count(tree_at(form, 5)); i++) {
      buffer_add(w->out, " ");
      write_atom(w, at, tree_at(tree_at(form, 5), i));
    }
  } else if (tree_tagged(form, "if")) {
    write_test(w, at, first);
    buffer_add(w->out, " ");
    write_between(w, at, tree_at(form, 3), "else", tree_at(form, 4));
  } else if (tree_tagged(form, "for")) {
    buffer_add(w->out, "collect");
    write_lambda(w, at, tree_at(form, 3), first);
    write_atom(w, at, tree_at(form, 4));
    write_lambda(w, at, tree_at(form, 3), tree_at(form, 5));
    buffer_cut(w->out, w->out->size - (w->out->size > 0));
  } else if (tree_tagged(form, "{}")) {
    buffer_add(w->out, "VMap [::]");
  } else {
    write_between(w, at, first, tree_tagged(form, "and") ? "&&" : "||",
                  tree_at(form, 3));
  }
}

void write_formula(formula_writer *w, view at, const tree *form) {
  const char *name = tree_string(tree_at(form, 2));
  slot own = {at.in.locals, at.in.frame, name};
  if (form->kind == TREE_INT)
    buffer_integer(w->out, form->integer);
  else if (tree_tagged(form, "const"))
    write_global(w, name);
  else if (!tree_tagged(form, "var"))
    write_compound(w, at, form);
  else
    write_slot(w, at.bindings,
               find_binding(at.bindings, own) ? own : slot_named(at.in, name));
}

void write_atom(formula_writer *w, view at, const tree *form) {
  bool bare = form->kind == TREE_INT
                  ? mpz_sgn(form->integer) >= 0
                  : tree_tagged(form, "var") || tree_tagged(form, "const");
  buffer_add(w->out, bare ? "" : "(");
  write_formula(w, at, form);
  buffer_add(w->out, bare ? "" : ")");
}

/* SSReflect's `if` opens the scope of booleans. */
void write_test(formula_writer *w, view at, const tree *test) {
  buffer_add(w->out, "if truth ");
  write_atom(w, at, test);
  buffer_add(w->out, "%V then");
}
