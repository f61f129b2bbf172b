/* A `for` as `iterate_over`, or as `iterate_until` if a round may return. Its
 * state is what the rounds write and something reads later. */
#include "games/printers/coq_liveness.h"
#include "games/printers/coq_paths.h"

static void find_bound(game_writer *g, slots *found, scope in,
                       const tree *pattern) {
  const char *name = tree_string(pattern);
  if (pattern->kind == TREE_TEXT && !is_ignored(pattern) &&
      !is_shared(in, name))
    add_slot(g, found, slot_named(in, name));
  for (size_t i = 0; i < tree_count(pattern); i++)
    find_bound(g, found, in, tree_at(pattern, i));
}

/* The local variables of `assigned` in Unfolding.v, for a statement or a block.
 */
static void find_assigned(game_writer *g, slots *found, scope in,
                          const tree *form) {
  const char *tag = tree_string(tree_at(form, 0));
  if (is_among(tag, " assign sample call member with for "))
    find_bound(g, found, in, tree_at(form, 2));
  if (tree_tagged(form, "if"))
    find_assigned(g, found, in, tree_at(form, 3));
  if (is_among(tag, " if for "))
    find_assigned(g, found, in, tree_at(form, 4));
  for (size_t i = 0; !*tag && i < tree_count(form); i++)
    find_assigned(g, found, in, tree_at(form, i));
}

static bool is_read_later(point here, slot variable) {
  for (const cursor *next = &here.next; next; next = next->after) {
    fate found = fate_from(next->block, next->index, variable.text);
    if (found != FATE_KEPT)
      return found == FATE_READ;
  }
  return here.then->kind == ENDS_ROUND && has_slot(here.then->state, variable);
}

void write_round_end(game_writer *g, point here, const tree *result,
                     const char *text) {
  ending *round = here.then;
  bool returning = result || text;
  round->returns |= returning;
  start_line(g, here.indent,
             returning        ? "ret (Some "
             : round->returns ? "ret (None"
                              : "ret ");
  if (result)
    write_atom(&g->w, here.at, result);
  else if (text)
    buffer_add(g->w.out, text);
  if (returning)
    release(&g->w, &here.at.bindings,
            (slot){SLOT_LOCAL, here.at.in.frame, NULL});
  buffer_add(g->w.out, round->returns ? ", " : "");
  write_tuple(g, here.at.bindings, round->state);
  buffer_add(g->w.out, round->returns ? ")" : "");
  buffer_add(g->plan, no_plan);
}

static void write_round(game_writer *g, point here, const tree *loop,
                        ending *round) {
  const tree *pattern = tree_at(loop, 2);
  bool is_plain =
      pattern->kind == TREE_TEXT &&
      !has_slot(round->state, slot_named(here.at.in, tree_string(pattern)));
  here.next = (cursor){tree_at(loop, 4), 0, NULL};
  here.then = round;
  here.indent += 2;
  note_pattern(g, here.at.in, pattern);
  start_line(g, here.indent, "(fun ");
  if (is_plain)
    write_binder(&g->w, &here.at, pattern);
  buffer_add(g->w.out, is_plain ? " " : "whole ");
  write_tuple_pattern(g, &here, round->state, true);
  buffer_add(g->w.out, " =>");
  if (!is_plain)
    write_from_whole(&g->w, &here.at, pattern);
  write_rest(g, here);
  buffer_add(g->w.out, ") ;;");
}

void write_loop(game_writer *g, point here, const tree *loop) {
  view before = here.at;
  ending round = {.kind = ENDS_ROUND};
  slots assigned = {0};
  find_assigned(g, &assigned, here.at.in, loop);
  for (size_t i = 0; i < assigned.count; i++) {
    slot variable = assigned.places[i];
    if (fate_in_round(loop, variable.text) == FATE_READ ||
        is_read_later(here, variable))
      add_slot(g, &round.state, variable);
    else
      release(&g->w, &here.at.bindings, variable);
  }
  rehearsal begun = begin_rehearsal(g);
  write_round(g, here, loop, &round);
  end_rehearsal(g, begun, here, &round.state);

  buffer_add(g->plan, round.returns ? " (Search" : " (Loop");
  write_layout(g, round.state);
  start_line(g, here.indent, round.returns ? "'(ended, " : "");
  write_tuple_pattern(g, &here, round.state, !round.returns);
  buffer_add(g->w.out, round.returns ? ") <- iterate_until (members "
                                     : " <- iterate_over (members ");
  write_atom(&g->w, before, tree_at(loop, 3));
  buffer_add(g->w.out, ") ");
  write_tuple(g, before.bindings, round.state);
  write_round(g, here, loop, &round);
  if (round.returns) {
    start_line(g, here.indent, "if isSome ended then");
    here.indent += 2;
    write_return(g, here, NULL, "(or_empty ended)");
    start_line(g, here.indent - 2, "else");
  }
  write_rest(g, here);
  buffer_add(g->plan, ")");
}
