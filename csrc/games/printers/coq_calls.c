/* Calls in a readable game. Procs and oracles are inlined. */
#include "games/printers/coq_paths.h"

#include <string.h>

const char always_faults[] = "a game has a call that faults if it is reached";

/* ---- Things to call */

thing thing_named(scope in, const char *name) {
  const thing *found = find_thing(in, name);
  return found ? *found : (thing){THING_DECLARED, 0, name};
}

bool passes_thing(game_writer *g, thing *passed, scope in, const tree *form) {
  const char *name = tree_string(tree_at(form, 2));
  if (tree_tagged(form, "const")) {
    *passed = (thing){THING_DECLARED, 0, name};
    return declared_as(&g->w, name, MEANS_ROUTINE) != NULL;
  }
  *passed = thing_named(in, name);
  return tree_tagged(form, "var") && find_thing(in, name);
}

void name_tables(game_writer *g, scope *in, const tree *block, bool unshared) {
  for (size_t i = 0; i < tree_count(block); i++) {
    const tree *form = tree_at(block, i);
    const char *tag = tree_string(tree_at(form, 0));
    const char *name = tree_string(tree_at(form, 2));
    if (is_among(tag, " function permutation ") &&
        !(unshared && is_shared(*in, name)))
      name_thing(&g->w, in, name, (thing){THING_TABLE, in->frame, name});
    if (tree_tagged(form, "if"))
      name_tables(g, in, tree_at(form, 3), unshared);
    if (is_among(tag, " if for "))
      name_tables(g, in, tree_at(form, 4), unshared);
  }
}

const tree *find_oracle(const game_writer *g, thing oracle) {
  const tree *oracles = g->instances[oracle.frame].body.oracles;
  for (size_t i = 0; i < tree_count(oracles); i++)
    if (strcmp(tree_string(tree_at(tree_at(oracles, i), 2)), oracle.text) == 0)
      return tree_at(oracles, i);
  return NULL;
}

void need_values(game_writer *g, scope in, const tree *actuals) {
  thing passed;
  for (size_t i = 0; i < tree_count(actuals); i++)
    if (passes_thing(g, &passed, in, tree_at(actuals, i)))
      g->obstacle = always_faults;
}

/* ---- Inlining */

/* The start of a body that is called from `here`, still without a scope. */
static point entered(game_writer *g, point here, const tree *block,
                     ending *then) {
  if (here.depth == 0)
    g->obstacle = "its calls nest too deeply";
  here.depth -= here.depth > 0;
  here.next = (cursor){block, 0, NULL};
  here.at.in = (scope){.frame = g->instance_count + here.depth};
  here.then = then;
  return here;
}

/* Without an actual, the value is the member `index` of `arguments`. */
static void write_formal(game_writer *g, point *inside, const tree *formal,
                         view from, const tree *actual, size_t index) {
  const char *name = tree_string(tree_at(actual ? actual : formal, 2));
  const binding *given =
      actual && tree_tagged(actual, "var")
          ? find_binding(from.bindings, (slot){SLOT_LOCAL, from.in.frame, name})
          : NULL;
  if (is_ignored(formal))
    return;
  /* A caller's own variables do not change during the call. */
  if (given) {
    borrow(&g->w, &inside->at.bindings,
           slot_named(inside->at.in, tree_string(formal)), given->variable);
    return;
  }
  start_line(g, inside->indent, "let ");
  write_binder(&g->w, &inside->at, formal);
  buffer_add(g->w.out, " := ");
  if (actual)
    write_formula(&g->w, from, actual);
  else
    buffer_printf(g->w.out, "arguments`_%zu", index);
  buffer_add(g->w.out, " in");
}

static void write_proc_call(game_writer *g, point here, const tree *proc,
                            const tree *actuals, ending *then) {
  const tree *formals = tree_at(proc, 3);
  point inside = entered(g, here, tree_at(proc, 4), then);
  if (tree_count(formals) != tree_count(actuals))
    g->obstacle = always_faults;
  for (size_t i = 0; i < tree_count(formals); i++) {
    thing passed;
    if (passes_thing(g, &passed, here.at.in, tree_at(actuals, i)))
      name_thing(&g->w, &inside.at.in, tree_string(tree_at(formals, i)),
                 passed);
    else
      write_formal(g, &inside, tree_at(formals, i), here.at,
                   tree_at(actuals, i), i);
  }
  name_tables(g, &inside.at.in, tree_at(proc, 4), false);
  write_rest(g, inside);
}

static void write_count(game_writer *g, point *here, slot calls) {
  const binding *before = here->at.bindings;
  start_line(g, here->indent, "let ");
  write_target(g, here, calls);
  buffer_add(g->w.out, " := (");
  write_slot(&g->w, before, calls);
  buffer_add(g->w.out, " + 1)%Z in");
}

void write_oracle_call(game_writer *g, point here, thing oracle,
                       const tree *actuals, ending *then) {
  const tree *form = find_oracle(g, oracle);
  if (!form ||
      (actuals && tree_count(actuals) != tree_count(tree_at(form, 3)))) {
    g->obstacle = always_faults;
    return;
  }
  slot calls = {SLOT_CALLS, oracle.frame, oracle.text};
  bool from_home =
      actuals && here.at.in.oracles && here.at.in.home == oracle.frame;
  if (!from_home && has_slot(g->counted, calls))
    write_count(g, &here, calls);
  point inside = entered(g, here, tree_at(form, 4), then);
  scope *in = &inside.at.in;
  in->home = oracle.frame;
  in->oracles = NODE(&g->w.memory, form);
  in->things = g->instances[oracle.frame].body.things;
  name_tables(g, in, tree_at(form, 4), true);
  for (size_t i = 0; i < tree_count(tree_at(form, 3)); i++)
    write_formal(g, &inside, tree_at(tree_at(tree_at(form, 3), i), 0), here.at,
                 actuals ? tree_at(actuals, i) : NULL, i);
  write_rest(g, inside);
}

/* ---- Calls that stay calls */

/* Of an attacker or a table, whose state is in `place`. */
static void write_stateful(game_writer *g, point here, const tree *form,
                           const char *callee, slot place) {
  view before = here.at;
  note_pattern(g, here.at.in, tree_at(form, 2));
  start_line(g, here.indent, "'(");
  write_binder(&g->w, &here.at, tree_at(form, 2));
  buffer_add(g->w.out, ", ");
  write_target(g, &here, place);
  buffer_add(g->w.out, ") <- ");
  if (place.kind == SLOT_MEMORY)
    write_global(&g->w, callee);
  else
    buffer_add(g->w.out, callee);
  buffer_add(g->w.out, " ");
  write_formulas(&g->w, before, tree_at(form, 4));
  buffer_add(g->w.out, " ");
  write_slot(&g->w, before.bindings, place);
  buffer_add(g->w.out, " ;;");
  write_unpacking(&g->w, &here.at, tree_at(form, 2));
  write_rest(g, here);
}

static void write_primitive(game_writer *g, point here, const tree *form,
                            const symbol *callee) {
  view before = here.at;
  const tree *actuals = tree_at(form, 4);
  if (tree_count(actuals) != callee->declared.arity)
    g->obstacle = always_faults;
  note_pattern(g, here.at.in, tree_at(form, 2));
  start_line(g, here.indent, "");
  write_binder(&g->w, &here.at, tree_at(form, 2));
  buffer_add(g->w.out, " <- ");
  write_global(&g->w, callee->text);
  for (size_t i = 0; i < tree_count(actuals); i++) {
    buffer_add(g->w.out, " ");
    write_atom(&g->w, before, tree_at(actuals, i));
  }
  buffer_add(g->w.out, " ;;");
  write_unpacking(&g->w, &here.at, tree_at(form, 2));
  write_rest(g, here);
}

void need_memory(game_writer *g, point here) {
  if (here.attacked)
    g->obstacle = "an oracle that an attacker gets calls an attacker itself";
}

void write_call(game_writer *g, point here, const tree *form) {
  thing callee = thing_named(here.at.in, tree_string(tree_at(form, 3)));
  const tree *actuals = tree_at(form, 4);
  bool has_member = tree_tagged(form, "member");
  ending then = {
      .kind = ENDS_CALL, .caller = here, .pattern = tree_at(form, 2)};
  const symbol *routine = callee.kind == THING_DECLARED && !has_member
                              ? declared_as(&g->w, callee.text, MEANS_ROUTINE)
                              : NULL;
  bool is_proc = routine && routine->meanings & MEANS_PROC;
  if (here.depth == 0)
    g->obstacle = "its calls nest too deeply";
  if (is_proc && tree_count(routine->declared.form) == 5) {
    write_proc_call(g, here, routine->declared.form, actuals, &then);
    return;
  }
  need_values(g, here.at.in, actuals);
  if (is_proc) {
    write_primitive(g, here, form, routine);
  } else if (routine) {
    need_memory(g, here);
    write_stateful(g, here, form, callee.text, memory_slot);
  } else if (callee.kind == THING_TABLE) {
    write_stateful(g, here, form, has_member ? "look_back" : "look_up",
                   (slot){SLOT_TABLE, callee.frame, callee.text});
  } else if (callee.kind == (has_member ? THING_LIBRARY : THING_ORACLE)) {
    callee.text = has_member ? tree_string(tree_at(form, 5)) : callee.text;
    write_oracle_call(g, here, callee, actuals, &then);
  } else {
    g->obstacle = always_faults;
  }
}
