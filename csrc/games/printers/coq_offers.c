/* An attacker with oracles, as `converse` of coq/Bridge/ReadableOracles.v. The
 * state is what those oracles write. */
#include "games/printers/coq_paths.h"

#include <stdlib.h>
#include <string.h>

typedef struct conversation {
  const char *attacker;
  const tree *answers, *actuals; /* NULL against a library */
  const tree *pattern;
  slots oracles; /* the count of each */
} conversation;

static thing oracle_of(slot calls) {
  return (thing){THING_ORACLE, calls.frame, calls.text};
}

static void offer(game_writer *g, slots *oracles, size_t home,
                  const char *name) {
  slot calls = {SLOT_CALLS, home, name};
  const tree *form = find_oracle(g, oracle_of(calls));
  if (!form || tree_count(tree_at(form, 5)) == 0)
    g->obstacle = always_faults;
  for (size_t i = 0; i < oracles->count; i++)
    if (strcmp(oracles->places[i].text, name) == 0)
      g->obstacle = always_faults;
  add_slot(g, oracles, calls);
  add_slot(g, &g->counted, calls);
}

static void offer_all(game_writer *g, slots *oracles, size_t home) {
  const tree *forms = g->instances[home].body.oracles;
  for (size_t i = 0; i < tree_count(forms); i++)
    offer(g, oracles, home, tree_string(tree_at(tree_at(forms, i), 2)));
}

static int by_name(const void *a, const void *b) {
  return strcmp(((const slot *)a)->text, ((const slot *)b)->text);
}

static void write_signature(game_writer *g, point here, slot calls) {
  const tree *form = find_oracle(g, oracle_of(calls));
  const tree *formals = tree_at(form, 3);
  view given = {g->instances[calls.frame].given, here.at.bindings};
  buffer_printf(g->w.out, "Offer \"%s\" [::", calls.text);
  for (size_t i = 0; i < tree_count(formals); i++) {
    buffer_add(g->w.out, i ? "; members " : " members ");
    write_atom(&g->w, given, tree_at(tree_at(formals, i), 1));
  }
  buffer_add(g->w.out, "] (integer ");
  write_atom(&g->w, given, tree_at(tree_at(form, 5), 0));
  buffer_add(g->w.out, ")");
}

static void write_offers(game_writer *g, point here, slots oracles,
                         slots state) {
  ending then = {.kind = ENDS_OFFER, .state = state};
  here.attacked = true;
  buffer_add(g->w.out, " [::");
  buffer_add(g->plan, " [::");
  for (size_t i = 0; i < oracles.count && !g->obstacle; i++) {
    point inside = here;
    slot calls = oracles.places[i];
    buffer_add(g->w.out, i ? ";" : "");
    buffer_printf(g->plan, "%s (\"%s\",", i ? ";" : "", calls.text);
    start_line(g, here.indent + 4, "");
    write_signature(g, here, calls);
    start_line(g, here.indent + 6, "(fun state => ");
    write_projection(g, state, calls);
    buffer_add(g->w.out, ") (fun arguments ");
    write_tuple_pattern(g, &inside, state, true);
    buffer_add(g->w.out, " =>");
    inside.indent += 6;
    write_oracle_call(g, inside, oracle_of(calls), NULL, &then);
    buffer_add(g->w.out, ")");
    buffer_add(g->plan, ")");
  }
  buffer_add(g->w.out, "] ;;");
  buffer_add(g->plan, "]");
}

/* Leaves the plan open for that of what follows. */
static void write_converse(game_writer *g, point *here, conversation talk) {
  view before = here->at;
  slots state = {0};
  need_memory(g, *here);
  if (talk.oracles.count)
    qsort(talk.oracles.places, talk.oracles.count, sizeof(slot), by_name);
  rehearsal begun = begin_rehearsal(g);
  write_offers(g, *here, talk.oracles, state);
  end_rehearsal(g, begun, *here, &state);

  /* A shared variable may stand in the state too. */
  bool is_plain = talk.pattern->kind == TREE_TEXT &&
                  !is_shared(before.in, tree_string(talk.pattern));
  buffer_add(g->plan, " (Turns");
  write_layout(g, state);
  note_pattern(g, before.in, talk.pattern);
  start_line(g, here->indent, is_plain ? "'(" : "'(whole");
  int resumed = g->w.indent;
  if (is_plain)
    write_binder(&g->w, &here->at, talk.pattern);
  buffer_add(g->w.out, ", ");
  write_target(g, here, memory_slot);
  buffer_add(g->w.out, ", ");
  write_tuple_pattern(g, here, state, false);
  buffer_add(g->w.out, ") <-");
  start_line(g, here->indent + 2, "converse adv ");
  buffer_printf(g->w.out, "\"%s\" ", talk.attacker);
  if (talk.answers) {
    buffer_add(g->w.out, "(members ");
    write_atom(&g->w, (view){0}, talk.answers);
    buffer_add(g->w.out, ") ");
    write_formulas(&g->w, before, talk.actuals);
  }
  buffer_add(g->w.out, talk.answers ? " memory " : "[:: 0; 1] [::] memory ");
  write_tuple(g, before.bindings, state);
  point inside = *here;
  inside.at = before;
  write_offers(g, inside, talk.oracles, state);
  g->w.indent = resumed;
  if (!is_plain)
    write_from_whole(&g->w, &here->at, talk.pattern);
}

void write_conversation(game_writer *g, point here, const tree *form) {
  thing callee = thing_named(here.at.in, tree_string(tree_at(form, 3)));
  const symbol *attacker = declared_as(&g->w, callee.text, MEANS_ATTACKER);
  if (callee.kind != THING_DECLARED || !attacker) {
    g->obstacle = always_faults;
    return;
  }
  conversation talk = {.attacker = callee.text,
                       .answers = tree_at(attacker->declared.form, 3),
                       .actuals = tree_at(form, 4),
                       .pattern = tree_at(form, 2)};
  need_values(g, here.at.in, talk.actuals);
  for (size_t i = 0; i < tree_count(tree_at(form, 5)); i++) {
    const tree *named = tree_at(tree_at(form, 5), i);
    const char *member = tree_string(tree_at(tree_at(named, 1), 0));
    thing owner = thing_named(here.at.in, tree_string(tree_at(named, 0)));
    if (owner.kind == THING_LIBRARY && !*member)
      offer_all(g, &talk.oracles, owner.frame);
    else if (owner.kind == (*member ? THING_LIBRARY : THING_ORACLE))
      offer(g, &talk.oracles, owner.frame, *member ? member : owner.text);
    else
      g->obstacle = always_faults;
  }
  write_converse(g, &here, talk);
  write_rest(g, here);
  buffer_add(g->plan, ")");
}

void write_library_attack(game_writer *g, point here) {
  conversation talk = {.attacker = "Adversary",
                       .pattern = tree_text(&g->w.memory, "verdict")};
  offer_all(g, &talk.oracles, g->instance_count - 1);
  here.at.in = (scope){.frame = here.at.in.frame};
  write_converse(g, &here, talk);
  start_line(g, here.indent, "ret ");
  write_slot(&g->w, here.at.bindings, slot_named(here.at.in, "verdict"));
  buffer_printf(g->plan, "%s)", no_plan);
}
