#include "games/kernel_entry.h"

#include "games/printers/faults.h"
#include "runtime/kernel.h"

static const tree *limits_tree(call *self) {
  static const residua_limit order[] = {RESIDUA_LIMIT_STEPS, RESIDUA_LIMIT_BITS,
                                        RESIDUA_LIMIT_SIZE, RESIDUA_LIMIT_DEPTH,
                                        RESIDUA_LIMIT_STATES};
  tree_list limits = {0};
  for (size_t i = 0; i < sizeof order / sizeof *order; i++)
    tree_push(&self->memory, &limits,
              tree_unsigned(&self->memory, self->context.limits[order[i]]));
  return tree_of_list(&self->memory, &limits);
}

residua_status run_entry(call *self, const tree **reply, const syntax *parsed,
                         size_t place, const char *entry,
                         const tree *arguments) {
  tree_list request = {0};
  tree_push(&self->memory, &request, limits_tree(self));
  for (size_t i = 0; i < tree_count(arguments); i++)
    tree_push(&self->memory, &request, tree_at(arguments, i));
  self->pass = (pass_share){.file = &parsed->file, .share = -1};
  residua_status status =
      kernel_call(self, reply, entry, tree_of_list(&self->memory, &request));
  self->pass.file = NULL;
  if (status != RESIDUA_OK)
    return status == RESIDUA_LIMIT ? syntax_locate(parsed, place, status)
                                   : status;
  residua_limit limit = RESIDUA_LIMIT_STEPS;
  if (tree_tagged(*reply, "limit") &&
      limit_named(&limit, tree_string(tree_at(*reply, 1))))
    return syntax_locate(parsed, tree_size(tree_at(*reply, 2)),
                         fail_limit(self, limit));
  if (tree_tagged(*reply, "fault"))
    return report_fault(parsed, *reply);
  if (tree_tagged(*reply, "malformed"))
    return fail(RESIDUA_INTERNAL,
                "internal fault: the kernel cannot decode the request \"%s\"",
                entry);
  return RESIDUA_OK;
}

residua_status file_open(call *self, const tree **reply, const syntax *parsed,
                         const tree *declarations, const tree *settings) {
  TRY(run_entry(self, reply, parsed, 0, "open",
                NODE(&self->memory, declarations, settings)));
  return tree_shaped(*reply, "tin") ? RESIDUA_OK : fail_reply("open");
}

residua_status file_close(size_t session) {
  return kernel_post("close", session);
}
