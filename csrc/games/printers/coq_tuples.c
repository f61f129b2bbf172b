/* The state of a loop or of some oracles: finding it, and writing it. */
#include "games/printers/coq_paths.h"

const slot memory_slot = {SLOT_MEMORY, 0, ""};

bool has_slot(slots set, slot place) {
  for (size_t i = 0; i < set.count; i++)
    if (same_slot(set.places[i], place))
      return true;
  return false;
}

void add_slot(game_writer *g, slots *set, slot place) {
  if (has_slot(*set, place))
    return;
  slot *grown =
      arena_grow(&g->w.memory, set->places, set->count, sizeof *grown);
  if (!grown)
    return;
  grown[set->count++] = place;
  set->places = grown;
}

void write_target(game_writer *g, point *here, slot place) {
  add_slot(g, &g->written, place);
  buffer_add(g->w.out, bind_slot(&g->w, &here->at.bindings, place));
}

rehearsal begin_rehearsal(game_writer *g) {
  rehearsal begun = {g->w.out->size, g->plan->size, g->statements, g->written};
  g->written = (slots){0};
  return begun;
}

void end_rehearsal(game_writer *g, rehearsal begun, point here, slots *state) {
  for (slot_kind kind = SLOT_SHARED; kind <= SLOT_MEMORY; kind++)
    for (size_t i = 0; i < g->written.count; i++) {
      slot place = g->written.places[i];
      bool callees = place.frame >= g->instance_count &&
                     place.frame < g->instance_count + here.depth;
      if (place.kind == kind && !callees)
        add_slot(g, state, place);
    }
  buffer_cut(g->w.out, begun.text);
  buffer_cut(g->plan, begun.plan);
  g->statements = begun.statements;
  g->written = begun.written;
}

void write_tuple(game_writer *g, const binding *bindings, slots state) {
  buffer_add(g->w.out, state.count == 0 ? "tt" : state.count > 1 ? "(" : "");
  for (size_t i = 0; i < state.count; i++) {
    buffer_add(g->w.out, i ? ", " : "");
    write_slot(&g->w, bindings, state.places[i]);
  }
  buffer_add(g->w.out, state.count > 1 ? ")" : "");
}

void write_tuple_pattern(game_writer *g, point *here, slots state,
                         bool quoted) {
  if (state.count != 1)
    buffer_add(g->w.out, state.count == 0 ? "_" : quoted ? "'(" : "(");
  for (size_t i = 0; i < state.count; i++) {
    buffer_add(g->w.out, i ? ", " : "");
    write_target(g, here, state.places[i]);
  }
  buffer_add(g->w.out, state.count > 1 ? ")" : "");
}

void write_projection(game_writer *g, slots state, slot place) {
  size_t left = state.count;
  buffer_add(g->w.out, "state");
  for (; left > 1 && !same_slot(state.places[left - 1], place); left--)
    buffer_add(g->w.out, ".1");
  buffer_add(g->w.out, left > 1 ? ".2" : "");
}

static void write_place(buffer *plan, slot place) {
  static const char *const words[] = {[SLOT_SHARED] = "Shared",
                                      [SLOT_TABLE] = "TableAt",
                                      [SLOT_CALLS] = "Calls"};
  if (place.kind == SLOT_MEMORY)
    buffer_add(plan, " Memory");
  else if (place.kind == SLOT_LOCAL)
    buffer_printf(plan, " (Local \"%s\")", place.text);
  else
    buffer_printf(plan, " (%s %zu \"%s\")", words[place.kind], place.frame,
                  place.text);
}

void write_layout(game_writer *g, slots state) {
  buffer_add(g->plan, state.count ? "" : " Nothing");
  for (size_t i = 1; i < state.count; i++)
    buffer_add(g->plan, " (Both");
  for (size_t i = 0; i < state.count; i++) {
    write_place(g->plan, state.places[i]);
    buffer_add(g->plan, i ? ")" : "");
  }
}
