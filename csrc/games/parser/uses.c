/* Uses of games and libraries, such as Through(Feistel(3)). */
#include "games/parser/parser.h"

bool stands_alone(const token *word) {
  return is_name(word) && (token_is(word + 1, ",") || token_is(word + 1, ")"));
}

/* An argument of the body, or of the assumption, that the use stands in. */
static const tree *pass_on(parser *p, const symbol *unit, role wanted) {
  const token *word = p->next++;
  local *known = local_of(p, word->name);
  if (!known->argument)
    reject(p, word->place,
           "`%s` starts before `%s` runs, so it can be given constants and the "
           "arguments of `%s`, but not `%s`",
           unit->text, p->body->text, p->body->text, word->name->text);
  use_as(p, word, wanted);
  known->read = true;
  if (p->in_assumption)
    return word->name->leaf;
  return NODE(p->memory, FORM(p, "var", word->place, word->name->leaf));
}

static const tree *parse_argument(parser *p, const symbol *unit, role wanted) {
  const token *word = p->next;
  unsigned meanings = is_name(word) ? word->name->meanings : 0;
  if (meanings & MEANS_LOCAL && stands_alone(word))
    return pass_on(p, unit, wanted);
  meanings = meanings & MEANS_LOCAL ? 0 : meanings;
  if (meanings & MEANS_GAME || (meanings & MEANS_FUN && stands_alone(word)))
    reject(p, word->place,
           "`%s` is %s, which cannot be an argument; write a proc%s instead",
           word->name->text, symbol_kind(word->name),
           meanings & MEANS_GAME ? " or a library" : "");
  if (meanings & MEANS_ROUTINE && !stands_alone(word))
    reject(p, word[1].place, "`%s` is %s, so pass it by its name alone",
           word->name->text, symbol_kind(word->name));
  if (meanings & (MEANS_LIBRARY | MEANS_ROUTINE)) {
    expect_role(p, word, ROLE_THING, unit, wanted);
    return meanings & MEANS_LIBRARY ? parse_use(p) : p->next++->name->leaf;
  }
  if (wanted != ROLE_VALUE && stands_alone(word) && !meanings)
    unknown(p, word, MEANS_ROUTINE | MEANS_LIBRARY | MEANS_CONSTANT,
            "proc or attacker");
  const tree *value = parse_expression(p);
  expect_role(p, word, ROLE_VALUE, unit, wanted);
  return NODE(p->memory, value);
}

/* A game's argument that is read as a value hides the constant of its name,
 * unless it is given a proc or an attacker. Then the constant stands for it. */
static const tree *parse_hidden_constant(parser *p, const symbol *unit,
                                         size_t index) {
  const token *word = p->next;
  if (!(unit->meanings & MEANS_GAME) || index >= unit->declared.arity ||
      unit->declared.roles[index] != ROLE_VALUE || !stands_alone(word) ||
      !(word->name->meanings & MEANS_ROUTINE) ||
      word->name->meanings & MEANS_LOCAL)
    return NULL;
  const tree *formal = tree_at(tree_at(unit->declared.form, 3), index);
  const symbol *name = symbols_find(&p->names, formal->text, formal->count);
  if (!(name->meanings & MEANS_CONSTANT) ||
      name->declared.place > unit->declared.place)
    return NULL;
  p->next++;
  return NODE(p->memory, FORM(p, "const", word->place, name->leaf));
}

static const tree *parse_argument_at(parser *p, const symbol *unit,
                                     size_t index) {
  const tree *constant = parse_hidden_constant(p, unit, index);
  if (constant)
    return constant;
  return parse_argument(
      p, unit,
      index < unit->declared.arity ? unit->declared.roles[index] : ROLE_OPEN);
}

const tree *parse_use(parser *p) {
  const token *word = expect_name(p, "a game");
  const symbol *unit = word->name;
  if (!(unit->meanings & MEANS_UNIT))
    unknown(p, word, MEANS_UNIT, "game");
  enter(p);
  size_t arity = unit->declared.arity;
  tree_list actuals = {0};
  if (skip(p, "("))
    while (more_items(p, actuals.count, ")"))
      tree_push(p->memory, &actuals, parse_argument_at(p, unit, actuals.count));
  if (actuals.count != arity)
    reject(p, word->place, "`%s` takes %zu argument%s in parentheses, not %zu",
           unit->text, arity, arity == 1 ? "" : "s", actuals.count);
  const tree *use = NODE(p->memory, place_tree(p, word->place), unit->leaf,
                         tree_of_list(p->memory, &actuals));
  return leave(p, spanning(p, SPAN_USE, word, use));
}

/* The text of the use, without spaces. */
static symbol *import_name(parser *p, const token *first) {
  buffer name = {0};
  for (const char *text = text_since(p, first); *text; text++)
    buffer_bytes(&name, text, *text != ' ');
  symbol *found =
      symbols_add(&p->names, p->memory, buffer_text(&name), name.size);
  p->memory->failed |= name.failed;
  buffer_free(&name);
  if (!found)
    stop_at(p, 0, fail_memory());
  return found;
}

const tree *parse_import(parser *p) {
  const token *word = p->next;
  if (!(p->body_kind & MEANS_UNIT))
    reject(p, word->place,
           "a proc keeps no state, so it cannot name the library `%s`; pass "
           "the library to `%s` as an argument",
           word->name->text, p->body->text);
  p->in_signature = true;
  const tree *use = parse_use(p);
  p->in_signature = false;
  use_as(p, word, ROLE_THING);
  symbol *name = import_name(p, word);
  if (!local_of(p, name)->imported)
    tree_push(p->memory, &p->imports, NODE(p->memory, name->leaf, use));
  name->local.imported = true;
  return name->leaf;
}
