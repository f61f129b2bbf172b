/* Calls: what is called, its arguments, and the oracles after `with`. */
#include "games/parser/parser.h"

#include "games/parser/functions.h"

#include <string.h>

/* What a call or a `with` names. */
typedef struct target {
  const token *word, *member;
  const tree *name;
  bool library;       /* a declared one */
  bool values_only;   /* known to take no thing to call */
  size_t least, most; /* arguments */
  const role *roles;
} target;

static bool names_library(const token *word) {
  return is_name(word) && word->name->meanings & MEANS_LIBRARY &&
         !(word->name->meanings & MEANS_LOCAL);
}

bool starts_call(const parser *p) {
  const token *word = p->next;
  if (!is_name(word) || !(token_is(word + 1, "(") || token_is(word + 1, ".")))
    return false;
  const symbol *name = word->name;
  if (name->meanings & MEANS_FUNCTION && token_is(word + 1, "(") &&
      !function_named(name->text)->yields && token_is(word - 1, "return") &&
      !(name->meanings & (MEANS_ORACLE | MEANS_TABLE)))
    return false;
  return name->meanings & MEANS_CALLABLE || names_library(word);
}

void expect_role(parser *p, const token *argument, role given,
                 const symbol *callee, role wanted) {
  if (wanted == ROLE_VALUE && given == ROLE_THING)
    reject(p, argument->place,
           "`%s` needs a value here, and `%s` is a thing to call, which cannot "
           "be stored, compared, returned or shown to an attacker",
           callee->text, argument->name->text);
  if (wanted == ROLE_THING && given == ROLE_VALUE)
    reject(p, argument->place,
           "`%s` calls this argument, so it must be a thing to call, such as a "
           "proc or an attacker, and not a value",
           callee->text);
}

/* An argument of the body that is not known to be a value or a thing. */
static const tree *pass_open(parser *p, role wanted) {
  const token *word = p->next++;
  local *known = local_of(p, word->name);
  const tree *variable = FORM(p, "var", word->place, word->name->leaf);
  known->read = true;
  use_as(p, word, wanted);
  if (word->name->meanings & MEANS_ROUTINE && p->body_kind == MEANS_PROC)
    known->names_declared = true;
  if (!known->overloaded || p->body_kind != MEANS_GAME || wanted == ROLE_THING)
    return variable;
  /* The bare name would pass the game's argument, not what was assigned. */
  return FORM(p, "if", word->place, tree_unsigned(p->memory, 1), variable,
              variable);
}

static const tree *parse_actual(parser *p, const symbol *callee, role wanted) {
  const token *word = p->next;
  unsigned meanings = stands_alone(word) ? word->name->meanings : 0;
  if (names_library(word)) {
    expect_role(p, word, ROLE_THING, callee, wanted);
    return FORM(p, "var", word->place, parse_import(p));
  }
  /* In a game, a constant's name is a value unless the callee calls it. */
  bool constant = meanings & MEANS_CONSTANT &&
                  (p->body_kind == MEANS_GAME ? wanted != ROLE_THING
                                              : wanted == ROLE_VALUE);
  if (meanings & MEANS_VARIABLE) {
    const local *known = local_of(p, word->name);
    if (known->role != ROLE_VALUE && !constant)
      return pass_open(p, wanted);
  } else if (meanings & MEANS_CALLABLE && !constant) {
    bool own = meanings & MEANS_OWN_THING;
    expect_role(p, word, ROLE_THING, callee, wanted);
    if (!own)
      use_declared(p, word);
    p->next++;
    return FORM(p, own ? "var" : "const", word->place, word->name->leaf);
  } else if (meanings & (MEANS_GAME | MEANS_FUN) && !p->loops) {
    reject(p, word->place,
           "`%s` is %s, which cannot be an argument; write a proc instead",
           word->name->text, symbol_kind(word->name));
  }
  const tree *value = parse_expression(p);
  expect_role(p, word, ROLE_VALUE, callee, wanted);
  return value;
}

static const tree *parse_actuals(parser *p, const target *callee) {
  tree_list actuals = {0};
  const token *named = callee->member ? callee->member : callee->word;
  expect(p, "(");
  while (more_items(p, actuals.count, ")")) {
    role wanted = callee->values_only ? ROLE_VALUE : ROLE_OPEN;
    if (callee->roles && actuals.count < callee->most)
      wanted = callee->roles[actuals.count];
    tree_push(p->memory, &actuals, parse_actual(p, named->name, wanted));
  }
  expect_arity(p, named, actuals.count, callee->least, callee->most);
  return tree_of_list(p->memory, &actuals);
}

/* The number of arguments of an oracle of a declared library. */
static size_t member_arity(parser *p, const symbol *library,
                           const token *member) {
  const tree *oracles = tree_at(library->declared.form, 6);
  for (size_t i = 0; i < tree_count(oracles); i++)
    if (token_is(member, tree_string(tree_at(tree_at(oracles, i), 2))))
      return tree_count(tree_at(tree_at(oracles, i), 3));
  buffer names = {0};
  for (size_t i = 0; i < tree_count(oracles); i++)
    buffer_printf(&names, "%s%s", i ? ", " : "; it has ",
                  tree_string(tree_at(tree_at(oracles, i), 2)));
  set_message("`%s` has no oracle `%s`%s", library->text, member->name->text,
              buffer_text(&names));
  buffer_free(&names);
  stop_at(p, member->place, RESIDUA_BAD_INPUT);
}

static void parse_member(parser *p, target *found) {
  const symbol *owner = found->word->name;
  found->member = expect_name(p, "the name of an oracle");
  found->values_only = true;
  if (found->library)
    found->least = found->most = member_arity(p, owner, found->member);
  else if (!(owner->meanings & (MEANS_TABLE | MEANS_FORMAL)))
    reject(p, found->member->place,
           "`%s` is %s, and only a library or a permutation has members",
           owner->text, symbol_kind(owner));
  else if (owner->meanings & MEANS_TABLE && !token_is(found->member, "inverse"))
    reject(p, found->member->place, "a permutation has one member, `inverse`");
}

static target parse_target(parser *p) {
  const token *word = p->next;
  symbol *name = word->name;
  target found = {.word = word, .name = name->leaf, .most = SIZE_MAX};
  if (names_library(word)) {
    found.library = true;
    found.name = parse_import(p);
  } else {
    p->next++;
  }
  if (name->meanings & MEANS_ORACLE)
    found.least = found.most = local_of(p, name)->arity;
  if (name->meanings & MEANS_OWN_THING) {
    found.values_only = !(name->meanings & MEANS_FORMAL);
  } else if (name->meanings & MEANS_PROC) {
    found.least = found.most = name->declared.arity;
    found.roles = name->declared.roles;
  } else {
    found.values_only = true;
  }
  /* A proc's argument hides a declared name only when it is a thing. */
  if (name->meanings & MEANS_ROUTINE &&
      (!(name->meanings & MEANS_OWN_THING) ||
       (name->meanings & MEANS_FORMAL && p->body_kind == MEANS_PROC)))
    use_declared(p, word);
  if (skip(p, "."))
    parse_member(p, &found);
  return found;
}

static const tree *parse_offers(parser *p) {
  enum { OFFERED = MEANS_ORACLE | MEANS_FORMAL };
  tree_list offers = {0};
  do {
    const token *word = p->next;
    if (!is_name(word))
      expected(p, "an oracle or a library");
    if (!(word->name->meanings & OFFERED) && !names_library(word))
      unknown(p, word, OFFERED | MEANS_LIBRARY, "oracle or library");
    target offer = parse_target(p);
    tree_push(p->memory, &offers,
              NODE(p->memory, offer.name,
                   offer.member ? NODE(p->memory, offer.member->name->leaf)
                                : nothing(p)));
  } while (skip(p, ","));
  return tree_of_list(p->memory, &offers);
}

static void expect_callee(parser *p) {
  const token *word = p->next;
  unsigned meanings = word->name ? word->name->meanings : 0;
  if (is_name(word) && (meanings & MEANS_CALLABLE || names_library(word)))
    return;
  if (word->name &&
      (token_is(word, "function") || token_is(word, "permutation")))
    reject(p, word[-1].place, "write `<$` to draw a random %s",
           word->name->text);
  if (!is_name(word) || (meanings && !(meanings & MEANS_GAME)))
    reject(p, word->place,
           "expected a proc or an attacker after `<-`; write `<$` to sample or "
           "`:=` to assign");
  unknown(p, word, MEANS_CALLABLE | MEANS_LIBRARY, "proc or attacker");
}

const tree *parse_call(parser *p, size_t place, const tree *pattern) {
  expect_callee(p);
  target callee = parse_target(p);
  const symbol *name = callee.word->name;
  if (callee.library && !callee.member)
    reject(p, callee.word->place,
           "`%s` is a library; call one of its oracles, as in `%s.Name(...)`",
           name->text, name->text);
  const tree *actuals = parse_actuals(p, &callee);
  const token *after = p->next;
  if (after->name && after->name->meanings & MEANS_KEYWORD &&
      !strchr(";}", after->name->text[0]) && !token_is(after, "return") &&
      !token_is(after, "if") && !token_is(after, "for") &&
      !token_is(after, "["))
    reject(p, callee.word->place,
           "`%s` is %s, which an expression cannot call; write `x <- ...;` as "
           "a statement",
           name->text, symbol_kind(name));
  if (!token_is(after, "with") || !is_name(after + 1))
    return callee.member
               ? FORM(p, "member", place, pattern, callee.name, actuals,
                      callee.member->name->leaf)
               : FORM(p, "call", place, pattern, callee.name, actuals);
  if (callee.member || !(name->meanings & (MEANS_ATTACKER | MEANS_FORMAL)))
    reject(p, after->place,
           "only an attacker takes `with`; give `%s` an oracle as an argument",
           name->text);
  p->next++;
  return FORM(p, "with", place, pattern, callee.name, actuals, parse_offers(p));
}
