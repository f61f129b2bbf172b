/* The names of a body. The kernel looks a name up among the things to call
 * before the variables, so within one body, with its oracles, a name keeps to
 * one role. */
#include "games/parser/parser.h"

#include <string.h>

local *local_of(const parser *p, symbol *name) {
  if (name->local.body != p->bodies)
    name->local = (local){.body = p->bodies};
  return &name->local;
}

void add_local(parser *p, symbol *name, meaning kind) {
  if (!(name->meanings & MEANS_LOCAL))
    *APPEND(p, p->locals, p->local_count) = name;
  name->meanings |= kind;
}

void use_as(parser *p, const token *name, role used) {
  local *known = local_of(p, name->name);
  if (known->overloaded || used == ROLE_OPEN)
    return;
  if (known->role != ROLE_OPEN && known->role != used)
    reject(p, name->place,
           "`%s` is both a value and a thing to call in `%s`; a thing to call "
           "cannot be stored, compared, returned or shown to an attacker",
           name->name->text, p->body->text);
  known->role = used;
}

static void refuse_constant(parser *p, const token *name) {
  unsigned meanings = name->name->meanings;
  if (meanings & MEANS_CONSTANT && !(meanings & MEANS_VARIABLE))
    reject(p, name->place,
           "cannot assign to the constant `%s`; choose another name",
           name->name->text);
}

void add_variable(parser *p, const token *name, bool must_be_read) {
  refuse_constant(p, name);
  local *known = local_of(p, name->name);
  /* A game may reuse the name of an argument: `guess <- guess(c);`. In a loop,
   * a read above the assignment may be of that variable too. */
  if (known->argument && p->body_kind == MEANS_GAME && p->loops &&
      known->role == ROLE_VALUE && !(name->name->meanings & MEANS_CONSTANT))
    known->role = ROLE_OPEN;
  known->overloaded |= known->argument && p->body_kind == MEANS_GAME &&
                       known->role != ROLE_VALUE;
  use_as(p, name, ROLE_VALUE);
  if (must_be_read && !known->assigned)
    known->assigned = name->place;
  add_local(p, name->name, MEANS_VARIABLE);
}

static _Noreturn void refuse_clash(parser *p, const token *name) {
  reject(p, name->place,
         "`%s` names both %s and something of `%s`'s own; rename one of them",
         name->name->text, symbol_kind(name->name), p->body->text);
}

void add_thing(parser *p, const token *name, meaning kind) {
  local *known = local_of(p, name->name);
  unsigned other = name->name->meanings & MEANS_OWN_THING & ~MEANS_TABLE;
  if (kind == MEANS_TABLE)
    refuse_constant(p, name);
  if (known->names_declared || known->imported)
    refuse_clash(p, name);
  if (known->argument || other ||
      (kind == MEANS_ORACLE && known->role == ROLE_THING))
    reject(p, name->place, "`%s` already names something else in `%s`",
           name->name->text, p->body->text);
  use_as(p, name, ROLE_THING);
  add_local(p, name->name, kind);
}

const tree *read_variable(parser *p, const token *name) {
  local *known = local_of(p, name->name);
  if (p->in_assumption)
    reject(p, name->place,
           "`%s` is an argument of the assumption, so it must stand alone as "
           "an argument of a game or a library",
           name->name->text);
  if (p->in_signature && !known->argument)
    reject(p, name->place,
           "this is fixed before the run starts, so it can use constants and "
           "the arguments of `%s`, but not the variable `%s`",
           p->body->text, name->name->text);
  use_as(p, name, ROLE_VALUE);
  known->read = true;
  return FORM(p, "var", name->place, name->name->leaf);
}

void use_declared(parser *p, const token *name) {
  local_of(p, name->name)->names_declared = true;
  if (!name->name->declared.consults)
    return;
  if (p->primitive)
    reject(p, name->place,
           "the primitive `%s` cannot reach an attacker, %s `%s`",
           p->body->text,
           name->name->meanings & MEANS_ATTACKER ? "such as" : "as it would by",
           name->name->text);
  p->consults = true;
}

static const char *why_unread(const parser *p) {
  if (p->oracle)
    return "` is assigned but never read; it lasts one call, unless it is "
           "first assigned above the oracle";
  if (p->body_kind == MEANS_PROC)
    return "` is assigned but never read; a proc's variables end with its call";
  return "` is assigned but never read";
}

void close_scope(parser *p, size_t first) {
  while (p->local_count > first) {
    symbol *name = p->locals[--p->local_count];
    local *known = local_of(p, name);
    if (known->assigned && !known->read && name->text[0] != '_')
      warn(p, known->assigned, "`", name, why_unread(p));
    *known = (local){.body = known->body,
                     .role = known->role,
                     .names_declared = known->names_declared};
    name->meanings &= ~(unsigned)MEANS_LOCAL;
  }
}

static symbol *named_by(const parser *p, const tree *form, const char *tag) {
  const tree *text = tree_at(form, 2);
  return tree_tagged(form, tag)
             ? symbols_find(&p->names, tree_string(text), text->count)
             : NULL;
}

static bool is_literal(const tree *form, unsigned long integer) {
  return form->kind == TREE_INT && mpz_cmp_ui(form->integer, integer) == 0;
}

bool lists_bits(const parser *p, const tree *list) {
  const symbol *constant = named_by(p, list, "const");
  const char *head = operator_of(list);
  const tree *parts = tree_at(list, 3);
  const tree *first = tree_at(parts, 0);
  if (constant)
    return constant->declared.lists_bits;
  if (strcmp(head, "list") == 0)
    return tree_count(parts) == 2 && is_literal(first, 0) &&
           is_literal(tree_at(parts, 1), 1);
  if (strcmp(head, "range") == 0 && tree_count(parts) == 1)
    return is_literal(first, 2) ||
           (strcmp(operator_of(first), "^") == 0 &&
            is_literal(tree_at(tree_at(first, 3), 0), 2));
  return strcmp(head, "bitstrings") == 0;
}

bool holds_bits(const parser *p, const tree *expression) {
  symbol *name = named_by(p, expression, "var");
  return name && !name->binders && local_of(p, name)->holds_bits;
}
