/* The statements of a readable game. */
#include "games/printers/coq_paths.h"

#include "games/printers/coq_games.h"

#include <string.h>

/* Rehearsals double the work at each level of nested loops. */
enum { DEEPEST_INDENT = 40, MOST_WORK = 64 * MOST_STATEMENTS };

const char no_plan[] = " Straight";

void start_line(game_writer *g, int indent, const char *words) {
  g->w.indent = indent < DEEPEST_INDENT ? indent : DEEPEST_INDENT;
  buffer_printf(g->w.out, "\n%*s%s", g->w.indent, "", words);
}

void note_pattern(game_writer *g, scope in, const tree *pattern) {
  if (is_shared(in, tree_string(pattern)))
    add_slot(g, &g->written, slot_named(in, tree_string(pattern)));
  for (size_t i = 0; i < tree_count(pattern); i++)
    note_pattern(g, in, tree_at(pattern, i));
}

/* The value is the expression as `from` sees it, or else the text. */
static void write_let(game_writer *g, point here, const tree *pattern,
                      view from, const tree *value, const char *text) {
  size_t start = g->w.out->size;
  note_pattern(g, here.at.in, pattern);
  start_line(g, here.indent, "let ");
  size_t binder = g->w.out->size;
  write_binder(&g->w, &here.at, pattern);
  size_t size = g->w.out->size - binder;
  buffer_add(g->w.out, " := ");
  if (value)
    write_formula(&g->w, from, value);
  else
    buffer_add(g->w.out, text);
  const char *line = buffer_text(g->w.out) + binder;
  /* A callee's variable often has the name that its caller gives the result. */
  bool idle = is_ignored(pattern) ||
              (!g->w.out->failed && g->w.out->size == binder + 2 * size + 4 &&
               memcmp(line, line + size + 4, size) == 0);
  buffer_add(g->w.out, " in");
  if (idle)
    buffer_cut(g->w.out, start);
  write_unpacking(&g->w, &here.at, pattern);
  write_rest(g, here);
}

static void write_call_end(game_writer *g, point here, const tree *result,
                           const char *text) {
  point outside = here.then->caller;
  size_t frame = here.at.in.frame;
  outside.indent = here.indent;
  outside.at.bindings = here.at.bindings;
  release(&g->w, &outside.at.bindings, (slot){SLOT_LOCAL, frame, NULL});
  release(&g->w, &outside.at.bindings, (slot){SLOT_TABLE, frame, NULL});
  write_let(g, outside, here.then->pattern, here.at, result, text);
}

static void write_offer_end(game_writer *g, point here, const tree *result,
                            const char *text) {
  start_line(g, here.indent, "ret (");
  if (result)
    write_formula(&g->w, here.at, result);
  else
    buffer_add(g->w.out, text);
  buffer_add(g->w.out, ", ");
  write_tuple(g, here.at.bindings, here.then->state);
  buffer_add(g->w.out, ")");
  buffer_add(g->plan, no_plan);
}

void write_return(game_writer *g, point here, const tree *result,
                  const char *text) {
  static void (*const writers[])(game_writer *, point, const tree *,
                                 const char *) = {
      [ENDS_INSTANCE] = write_instance_end,
      [ENDS_CALL] = write_call_end,
      [ENDS_ROUND] = write_round_end,
      [ENDS_OFFER] = write_offer_end};
  writers[here.then->kind](g, here, result, text);
}

static void write_branches(game_writer *g, point here, const tree *form) {
  point branch = here;
  size_t start = g->plan->size;
  branch.next = (cursor){tree_at(form, 3), 0, &here.next};
  branch.indent += 2;
  buffer_add(g->plan, " (Fork");
  size_t opened = g->plan->size;
  start_line(g, here.indent, "");
  write_test(&g->w, here.at, tree_at(form, 2));
  write_rest(g, branch);
  start_line(g, here.indent, "else");
  branch.next.block = tree_at(form, 4);
  write_rest(g, branch);
  bool straight = g->plan->size == opened + 2 * strlen(no_plan);
  if (straight)
    buffer_cut(g->plan, start);
  buffer_add(g->plan, straight ? no_plan : ")");
}

static void write_sample(game_writer *g, point here, const tree *form) {
  view before = here.at;
  note_pattern(g, here.at.in, tree_at(form, 2));
  start_line(g, here.indent, "");
  write_binder(&g->w, &here.at, tree_at(form, 2));
  buffer_add(g->w.out, " <$ members ");
  write_atom(&g->w, before, tree_at(form, 3));
  buffer_add(g->w.out, " ;;");
  write_unpacking(&g->w, &here.at, tree_at(form, 2));
  write_rest(g, here);
}

static void write_table(game_writer *g, point here, const tree *form) {
  thing table = thing_named(here.at.in, tree_string(tree_at(form, 2)));
  if (table.kind != THING_TABLE)
    g->obstacle = always_faults;
  start_line(g, here.indent, "let ");
  write_target(g, &here, (slot){SLOT_TABLE, table.frame, table.text});
  buffer_printf(g->w.out, " := new_%s (members ",
                tree_string(tree_at(form, 0)));
  write_atom(&g->w, here.at, tree_at(form, 3));
  buffer_add(g->w.out, ") in");
  write_rest(g, here);
}

void write_rest(game_writer *g, point here) {
  while (here.next.index == tree_count(here.next.block) && here.next.after)
    here.next = *here.next.after;
  if (g->obstacle || g->w.memory.failed)
    return;
  const tree *form = tree_at(here.next.block, here.next.index);
  if (++g->statements > MOST_STATEMENTS || ++g->work > MOST_WORK)
    g->obstacle = "a game is too long once its paths are written out";
  else if (here.next.index++ == tree_count(here.next.block))
    write_return(g, here, NULL,
                 here.then->kind == ENDS_ROUND ? NULL : "(VList [::])");
  else if (tree_tagged(form, "assign"))
    write_let(g, here, tree_at(form, 2), here.at, tree_at(form, 3), NULL);
  else if (tree_tagged(form, "sample"))
    write_sample(g, here, form);
  else if (tree_tagged(form, "if"))
    write_branches(g, here, form);
  else if (tree_tagged(form, "for"))
    write_loop(g, here, form);
  else if (tree_tagged(form, "return"))
    write_return(g, here, tree_at(form, 2), NULL);
  else if (tree_tagged(form, "call") || tree_tagged(form, "member"))
    write_call(g, here, form);
  else if (tree_tagged(form, "with"))
    write_conversation(g, here, form);
  else
    write_table(g, here, form);
}
