#include "games/printers/coq_names.h"

#include "games/parser/functions.h"

#include <string.h>

bool is_among(const char *word, const char *words) {
  size_t size = strlen(word);
  for (const char *at = words + 1; size && (at = strstr(at, word)); at++)
    if (at[-1] == ' ' && at[size] == ' ')
      return true;
  return false;
}

/* Keywords, the words of a goal, and constructors, which cannot be bound. */
static bool is_taken(const char *name) {
  for (const function *each = functions; each->name; each++)
    if (strcmp(each->term, name) == 0)
      return true;
  return name[0] == '_' ||
         is_among(
             name,
             " as at by cofix end exists exists2 fix forall fun is isn let"
             " match mod of using where with Axiom CoFixpoint Definition"
             " Fixpoint Hypothesis Parameter Prop SProp Set Theorem Type"
             " Variable Offer None Pr R Some VList VMap adv any_fun any_proc"
             " arguments ask bodies collect converse distr ended event initial"
             " integer iterate_over iterate_until look_back look_up members"
             " isSome memory natural operate or_empty part pred new_function"
             " new_permutation real ret truth value whole"
             " conj cons eq_refl erefl ex_intro exist existT false inl inleft"
             " inr inright isT left nil pair right true tt xH xI xO ");
}

const symbol *declared_as(const formula_writer *w, const char *name,
                          unsigned meanings) {
  const symbol *found = symbols_find(&w->parsed->names, name, strlen(name));
  return found && found->meanings & meanings ? found : NULL;
}

void write_global(formula_writer *w, const char *name) {
  buffer_printf(w->out, "%s%s", name, is_taken(name) ? "'" : "");
}

/* ---- Places */

bool same_slot(slot a, slot b) {
  return a.kind == b.kind && a.frame == b.frame && strcmp(a.text, b.text) == 0;
}

bool is_shared(scope in, const char *name) {
  for (size_t i = 0; in.oracles && i < tree_count(in.oracles); i++) {
    const tree *shares = tree_at(tree_at(in.oracles, i), 6);
    for (size_t j = 0; j < tree_count(shares); j++)
      if (strcmp(tree_string(tree_at(shares, j)), name) == 0)
        return true;
  }
  return false;
}

slot slot_named(scope in, const char *name) {
  return is_shared(in, name) ? (slot){SLOT_SHARED, in.home, name}
                             : (slot){in.locals, in.frame, name};
}

const binding *find_binding(const binding *bindings, slot place) {
  while (bindings && !same_slot(bindings->place, place))
    bindings = bindings->older;
  return bindings;
}

static void push(formula_writer *w, const binding **bindings, binding made) {
  binding *added = arena_alloc(&w->memory, 1, sizeof *added);
  if (!added)
    return;
  *added = made;
  added->older = *bindings;
  *bindings = added;
}

static bool is_bound(const binding *bindings, const char *variable) {
  while (bindings && strcmp(bindings->variable, variable) != 0)
    bindings = bindings->older;
  return bindings != NULL;
}

/* A longer name with a capital may be a constructor. */
static bool may_be_constructor(const char *name) {
  return name[0] >= 'A' && name[0] <= 'Z' &&
         (name[1] || is_among(name, " I O S "));
}

/* The first of x, x', x'2, x'3 and so on that is free. The parser's own
 * variable is "%value". */
static const char *new_variable(formula_writer *w, const binding *bindings,
                                slot place) {
  buffer name = {0};
  bool counts = place.kind == SLOT_CALLS;
  buffer_printf(&name, "%s%s", place.text[0] == '%' ? "result" : place.text,
                counts ? "_calls" : "");
  const char *stem = buffer_text(&name);
  size_t size = name.size;
  size_t number = is_taken(stem) || (!counts && may_be_constructor(stem));
  number = declared_as(w, stem, MEANS_DECLARED) ? 2 : number;
  do {
    buffer_cut(&name, size);
    buffer_add(&name, number ? "'" : "");
    if (number++ > 1)
      buffer_printf(&name, "%zu", number - 1);
  } while (!name.failed && is_bound(bindings, buffer_text(&name)));
  const char *kept = arena_copy(&w->memory, buffer_text(&name), name.size);
  w->memory.failed |= name.failed;
  buffer_free(&name);
  return kept ? kept : "";
}

const char *bind_slot(formula_writer *w, const binding **bindings, slot place) {
  const binding *found = find_binding(*bindings, place);
  if (found && !found->borrowed)
    return found->variable;
  const char *variable =
      place.kind == SLOT_MEMORY ? "memory" : new_variable(w, *bindings, place);
  push(w, bindings, (binding){.place = place, .variable = variable});
  return variable;
}

void borrow(formula_writer *w, const binding **bindings, slot place,
            const char *variable) {
  push(w, bindings,
       (binding){.place = place, .variable = variable, .borrowed = true});
}

static bool is_released(slot held, slot place) {
  return place.text ? same_slot(held, place)
                    : held.kind == place.kind && held.frame == place.frame;
}

/* Other paths share the list, so what is newer than a freed binding is copied.
 */
void release(formula_writer *w, const binding **bindings, slot place) {
  const binding *oldest = NULL;
  for (const binding *each = *bindings; each; each = each->older)
    oldest = is_released(each->place, place) ? each : oldest;
  if (!oldest)
    return;
  const binding *newer = NULL;
  for (const binding *each = *bindings; each != oldest; each = each->older)
    if (!is_released(each->place, place))
      push(w, &newer, *each);
  for (*bindings = oldest->older; newer; newer = newer->older)
    push(w, bindings, *newer);
}

void write_slot(formula_writer *w, const binding *bindings, slot place) {
  const binding *found = find_binding(bindings, place);
  buffer_add(w->out, found                       ? found->variable
                     : place.kind == SLOT_MEMORY ? "memory"
                     : place.kind == SLOT_CALLS  ? "0%Z"
                     : place.kind == SLOT_TABLE  ? "(new_function [::])"
                                                 : "(VList [::])");
}

/* ---- Things to call */

void name_thing(formula_writer *w, scope *in, const char *name, thing named) {
  named_thing *added = arena_alloc(&w->memory, 1, sizeof *added);
  if (!added)
    return;
  *added = (named_thing){name, named, in->things};
  in->things = added;
}

const thing *find_thing(scope in, const char *name) {
  for (const named_thing *each = in.things; each; each = each->older)
    if (strcmp(each->name, name) == 0)
      return &each->named;
  return NULL;
}
