#include "games/printers/coq_games.h"

#include "games/printers/coq_paths.h"

/* The second is `spare_depth` of coq/Language/Uses.v. */
enum { INDENT = 4, SPARE_DEPTH = 100 };

/* ---- Instances, each after those of its arguments */

static size_t instantiate(game_writer *g, view *outer, const tree *use);

static void link_argument(game_writer *g, view *outer, scope *given,
                          const tree *formal, const tree *actual) {
  const tree *value = tree_at(actual, 0);
  bool is_value = tree_count(actual) == 1;
  thing passed = {THING_DECLARED, 0, tree_string(actual)};
  if (is_value && !passes_thing(g, &passed, outer->in, value)) {
    view inner = {*given, outer->bindings};
    start_line(g, INDENT, "let ");
    write_binder(&g->w, &inner, formal);
    buffer_add(g->w.out, " := ");
    write_formula(&g->w, *outer, value);
    buffer_add(g->w.out, " in");
    outer->bindings = inner.bindings;
    return;
  }
  if (!is_value && actual->kind == TREE_NODE)
    passed = (thing){THING_LIBRARY, instantiate(g, outer, actual), ""};
  name_thing(&g->w, given, tree_string(formal), passed);
}

/* Returns its number. */
static size_t instantiate(game_writer *g, view *outer, const tree *use) {
  const char *name = tree_string(tree_at(use, 1));
  const tree *form = declared_as(&g->w, name, MEANS_UNIT)->declared.form;
  const tree *formals = tree_at(form, 3);
  view own = {.in = {.locals = SLOT_ARGUMENT, .frame = g->uses++}};
  if (g->uses > MOST_STATEMENTS)
    g->obstacle = "a game has too many instances of libraries";
  for (size_t i = 0; i < tree_count(formals) && !g->obstacle; i++)
    link_argument(g, outer, &own.in, tree_at(formals, i),
                  tree_at(tree_at(use, 2), i));
  own.bindings = outer->bindings;
  for (size_t i = 0; i < tree_count(tree_at(form, 5)) && !g->obstacle; i++) {
    const tree *import = tree_at(tree_at(form, 5), i);
    link_argument(g, &own, &own.in, tree_at(import, 0), tree_at(import, 1));
  }
  outer->bindings = own.bindings;

  size_t number = g->instance_count;
  const tree *oracles = tree_at(form, 6);
  scope body = {SLOT_LOCAL, number, number, oracles, own.in.things};
  for (size_t i = 0; i < tree_count(oracles); i++) {
    const char *oracle = tree_string(tree_at(tree_at(oracles, i), 2));
    name_thing(&g->w, &body, oracle, (thing){THING_ORACLE, number, oracle});
  }
  name_tables(g, &body, tree_at(form, 4), false);
  instance *grown =
      arena_grow(&g->w.memory, g->instances, number, sizeof *grown);
  if (grown) {
    grown[g->instance_count++] = (instance){form, own.in, body};
    g->instances = grown;
  }
  return number;
}

/* ---- Their bodies */

static void write_instance(game_writer *g, point here, size_t number) {
  const instance *own = &g->instances[number];
  const tree *formals = tree_at(own->form, 3);
  here.next = (cursor){tree_at(own->form, 4), 0, NULL};
  here.at.in = own->body;
  for (size_t i = 0; i < tree_count(formals); i++) {
    const char *name = tree_string(tree_at(formals, i));
    const binding *given =
        find_binding(here.at.bindings, slot_named(own->given, name));
    if (given)
      borrow(&g->w, &here.at.bindings, slot_named(own->body, name),
             given->variable);
  }
  write_rest(g, here);
}

void write_instance_end(game_writer *g, point here, const tree *result,
                        const char *text) {
  size_t number = here.at.in.frame;
  bool is_last = number + 1 == g->instance_count;
  if (is_last && tree_tagged(g->instances[number].form, "game")) {
    start_line(g, here.indent, "ret ");
    if (result)
      write_atom(&g->w, here.at, result);
    else
      buffer_add(g->w.out, text);
    buffer_add(g->plan, no_plan);
    return;
  }
  release(&g->w, &here.at.bindings, (slot){SLOT_LOCAL, number, NULL});
  if (is_last)
    write_library_attack(g, here);
  else
    write_instance(g, here, number + 1);
}

/* As in coq/Language/Meaning.v. */
static size_t call_depth(const game_writer *g) {
  const tree *items = g->w.parsed->program;
  size_t depth = SPARE_DEPTH;
  for (size_t i = 0; i < tree_count(items); i++)
    depth += tree_tagged(tree_at(items, i), "proc") ||
             tree_tagged(tree_at(items, i), "attacker");
  for (size_t i = 0; i < g->instance_count; i++)
    depth += tree_count(g->instances[i].body.oracles);
  return depth;
}

static void write_instances(game_writer *g, point start) {
  slots written = {0};
  /* A call may count before the `with` that makes it matter. */
  rehearsal begun = begin_rehearsal(g);
  write_instance(g, start, 0);
  end_rehearsal(g, begun, start, &written);
  if (has_slot(written, memory_slot))
    start_line(g, INDENT, "let memory := initial adv in");
  buffer_add(g->plan, "Hint [::");
  for (size_t i = 0; i < g->counted.count; i++)
    buffer_printf(g->plan, "%s (%zu%%nat, \"%s\")", i ? ";" : "",
                  g->counted.places[i].frame, g->counted.places[i].text);
  buffer_add(g->plan, "]");
  write_instance(g, start, 0);
}

const char *write_game(buffer *out, buffer *hint, const syntax *parsed,
                       const tree *use) {
  game_writer g = {.w = {.out = out, .parsed = parsed}, .plan = hint};
  ending then = {.kind = ENDS_INSTANCE};
  point start = {.indent = INDENT, .then = &then};
  instantiate(&g, &start.at, use);
  start.depth = call_depth(&g);
  if (!g.obstacle && !g.w.memory.failed)
    write_instances(&g, start);
  out->failed |= g.w.memory.failed;
  arena_free(&g.w.memory);
  return g.obstacle;
}
