#include "games/printers/coq_claims.h"

#include "games/printers/coq_formulas.h"

#include <string.h>

/* ---- Declarations */

static void write_members(formula_writer *w, view at, const tree *list) {
  buffer_add(w->out, " (members ");
  write_atom(w, at, list);
  buffer_add(w->out, ")");
}

/* Of a fun or a primitive. Adds their variables to `passed`. */
static view write_formals(formula_writer *w, buffer *passed,
                          const tree *formals) {
  view inside = {0};
  for (size_t i = 0; i < tree_count(formals); i++) {
    const tree *formal = tree_at(formals, i);
    slot place = is_ignored(formal)
                     ? (slot){SLOT_ARGUMENT, i, "unread"}
                     : (slot){SLOT_LOCAL, 0, tree_string(formal)};
    const char *variable = bind_slot(w, &inside.bindings, place);
    buffer_printf(w->out, " (%s : value)", variable);
    buffer_printf(passed, "%s %s", i ? ";" : "", variable);
  }
  return inside;
}

static void write_function(formula_writer *w, const tree *form) {
  buffer passed = {0};
  bool is_fun = tree_tagged(form, "fun");
  view inside = write_formals(w, &passed, tree_at(form, 3));
  buffer_add(w->out, is_fun ? " := " : " : distr R value := ");
  if (tree_count(form) == 5) {
    write_formula(w, inside, tree_at(form, 4));
  } else {
    buffer_printf(w->out, "any_%s bodies \"%s\"", is_fun ? "fun" : "proc",
                  tree_string(tree_at(form, 2)));
    write_members(w, inside, tree_at(form, 5));
    buffer_printf(w->out, " [::%s]", buffer_text(&passed));
  }
  w->out->failed |= passed.failed;
  buffer_free(&passed);
}

static void write_declaration(formula_writer *w, const tree *form) {
  const char *tag = tree_string(tree_at(form, 0));
  const char *name = tree_string(tree_at(form, 2));
  bool is_primitive = tree_tagged(form, "proc") && tree_count(form) == 6;
  if (tree_tagged(form, "param")) {
    buffer_add(w->out, "\n  forall ");
    write_global(w, name);
    buffer_add(w->out, " : value,");
  } else if (tree_tagged(form, "require")) {
    buffer_add(w->out, "\n  truth ");
    write_atom(w, (view){0}, tree_at(form, 2));
    buffer_add(w->out, " ->");
  } else if (is_primitive || is_among(tag, " const fun attacker ")) {
    buffer_add(w->out, "\n  let ");
    write_global(w, name);
    if (tree_tagged(form, "attacker")) {
      buffer_printf(w->out, " := ask adv \"%s\"", name);
      write_members(w, (view){0}, tree_at(form, 3));
    } else if (tree_tagged(form, "const")) {
      buffer_add(w->out, " := ");
      write_formula(w, (view){0}, tree_at(form, 3));
    } else {
      write_function(w, form);
    }
    buffer_add(w->out, " in");
  }
}

/* ---- Sums */

static bool is_whole(const tree *bound, unsigned long integer) {
  const tree *whole = tree_at(bound, 2);
  return tree_tagged(bound, "whole") && whole->kind == TREE_INT &&
         mpz_cmp_ui(whole->integer, integer) == 0;
}

static void write_number(formula_writer *w, const tree *bound, bool enclosed) {
  const tree *first = tree_at(bound, 2);
  if (tree_tagged(bound, "whole")) {
    buffer_add(w->out, "real ");
    write_atom(w, (view){0}, first);
    buffer_add(w->out, "%V");
    return;
  }
  enclosed |= tree_tagged(bound, "if");
  buffer_add(w->out, enclosed ? "(" : "");
  if (tree_tagged(bound, "if")) {
    write_test(w, (view){0}, first);
    buffer_add(w->out, " ");
    write_number(w, tree_at(bound, 3), false);
    buffer_add(w->out, " else ");
    write_number(w, tree_at(bound, 4), false);
  } else if (tree_tagged(bound, "^")) {
    write_number(w, first, true);
    buffer_add(w->out, " ^+ natural ");
    write_atom(w, (view){0}, tree_at(bound, 3));
    buffer_add(w->out, "%V");
  } else {
    write_number(w, first, true);
    buffer_printf(w->out, " %s ", tree_string(tree_at(bound, 0)));
    write_number(w, tree_at(bound, 3), true);
  }
  buffer_add(w->out, enclosed ? ")" : "");
}

/* The use of a summand; an empty node for a constant. */
static const tree *use_in(const tree *summands, size_t index) {
  return tree_at(tree_at(tree_at(summands, index), 1), 0);
}

/* A game gets a prime for each earlier use of it. */
static void write_game_name(formula_writer *w, const tree *summands,
                            size_t index) {
  const char *name = tree_string(tree_at(use_in(summands, index), 1));
  write_global(w, name);
  for (size_t i = 0; i < index; i++)
    if (strcmp(tree_string(tree_at(use_in(summands, i), 1)), name) == 0)
      buffer_add(w->out, "'");
}

static void write_sum(formula_writer *w, const tree *summands, size_t from,
                      size_t to) {
  for (size_t i = from; i < to; i++) {
    const tree *factor = tree_at(tree_at(summands, i), 0);
    bool has_game = tree_count(use_in(summands, i)) > 0;
    bool negated = tree_tagged(factor, "-") && is_whole(tree_at(factor, 2), 0);
    bool opens_negated = negated && i == from;
    factor = negated ? tree_at(factor, 3) : factor;
    buffer_add(w->out, i > from ? negated ? " - " : " + " : "");
    buffer_add(w->out, opens_negated ? "- (" : "");
    if (!has_game || !is_whole(factor, 1)) {
      write_number(w, factor, to - from > 1 || has_game);
      buffer_add(w->out, has_game ? " * " : "");
    }
    if (has_game) {
      buffer_add(w->out, "Pr ");
      write_game_name(w, summands, i);
      buffer_add(w->out, " truth");
    }
    buffer_add(w->out, opens_negated ? ")" : "");
  }
}

/* ---- Claims */

const tree *summands_of(arena *memory, const tree *claim) {
  const tree *zero = tree_unsigned(memory, 0);
  tree_list all = {0};
  if (tree_tagged(claim, "claim"))
    return NODE(
        memory,
        NODE(memory, tree_at(claim, 3), NODE(memory, tree_at(claim, 1))),
        NODE(memory, NODE(memory, tree_text(memory, "whole"), zero, zero),
             NODE(memory, tree_at(claim, 2))));
  for (size_t side = 2; side <= 4; side += 2)
    for (size_t i = 0; i < tree_count(tree_at(claim, side)); i++)
      tree_push(memory, &all, tree_at(tree_at(claim, side), i));
  return tree_of_list(memory, &all);
}

static void write_distance(formula_writer *w, const tree *summands,
                           const tree *bound) {
  bool exact = is_whole(bound, 0);
  buffer_add(w->out, exact ? "\n  " : "\n  forall event : pred value,\n  ");
  write_game_name(w, summands, 0);
  buffer_add(w->out, exact ? " === " : " ===[event, (");
  if (!exact) {
    write_number(w, bound, false);
    buffer_add(w->out, ")%R] ");
  }
  write_game_name(w, summands, 1);
}

static void write_comparison(formula_writer *w, const tree *summands,
                             const tree *claim) {
  char relation = tree_string(tree_at(claim, 3))[0];
  size_t split = tree_count(tree_at(claim, 2));
  buffer_add(w->out, relation == 'a' ? "\n  (`|" : "\n  (");
  write_sum(w, summands, 0, split);
  buffer_add(w->out, relation == 'a'   ? "| <= "
                     : relation == '<' ? " <= "
                     : relation == '>' ? " >= "
                                       : " = ");
  write_sum(w, summands, split, tree_count(summands));
  buffer_add(w->out, " :> R)%R");
}

const char *write_readable(buffer *out, buffer *hints, const syntax *parsed,
                           const tree *claim) {
  formula_writer w = {.out = out, .parsed = parsed};
  const tree *summands = summands_of(&w.memory, claim);
  const char *obstacle = NULL;
  buffer_printf(out, "\n  forall %s(R : realFieldType) (adv : adversary R),",
                syntax_has_primitive(parsed) ? "(bodies : stand_ins) " : "");
  for (size_t i = 0; i < parsed->span_count; i++)
    if (parsed->spans[i].kind == SPAN_DECLARATION)
      write_declaration(&w, parsed->spans[i].form);
  for (size_t i = 0; i < tree_count(summands) && !obstacle; i++) {
    buffer_add(hints, i ? ";\n  " : "[::\n  ");
    if (tree_count(use_in(summands, i)) == 0) {
      buffer_add(hints, "Hint [::] Straight");
      continue;
    }
    buffer_add(out, "\n  let ");
    write_game_name(&w, summands, i);
    buffer_add(out, " : distr R value :=");
    obstacle = write_game(out, hints, parsed, use_in(summands, i));
    buffer_add(out, " in");
  }
  buffer_add(hints, "]");
  if (tree_tagged(claim, "claim"))
    write_distance(&w, summands, tree_at(claim, 3));
  else
    write_comparison(&w, summands, claim);
  out->failed |= w.memory.failed || hints->failed;
  arena_free(&w.memory);
  return obstacle;
}
