#include "games/printers/coq_goals.h"

#include "games/printers/coq_items.h"

#include <inttypes.h>

static void write_standing(buffer *out, const syntax *parsed,
                           const residua_attempt *attempt) {
  if (attempt->standing != RESIDUA_REFUTED) {
    buffer_add(out, attempt->standing == RESIDUA_PROVED ? "proved" : "open");
    return;
  }
  buffer_add(out, "refuted");
  for (size_t i = 0; i < attempt->params.count; i++)
    buffer_printf(out, "%s%s = %s", i ? ", " : " at ", parsed->params[i]->text,
                  attempt->params.texts[i]);
}

void write_statements(buffer *out, const syntax *parsed,
                      const residua_attempt *const *attempts, uint64_t steps) {
  const char *opaque = syntax_has_primitive(parsed) ? "true" : "false";
  buffer_printf(out, "\nDefinition steps : Z := %" PRIu64 ".\n", steps);
  for (size_t i = 0; i < parsed->claim_count; i++) {
    const claim_text *text = &parsed->claims[i];
    bool compares = tree_tagged(text->form, "compare");
    size_t n = i + 1;
    buffer_printf(out, "\n(** Line %zu: %s %s %s, ", text->line, text->left,
                  text->relation, text->right);
    write_standing(out, parsed, attempts[i]);
    buffer_printf(out, ". *)\nDefinition claim_%zu : %s :=\n  ", n,
                  compares ? "inequality" : "claim");
    write_assertion(out, text->form);
    buffer_printf(out,
                  ".\nDefinition claim_%zu_statement : Prop :=\n"
                  "  always %s declared (%s claim_%zu).\n",
                  n, opaque, compares ? "Compared" : "Close", n);
    if (attempts[i]->standing == RESIDUA_PROVED)
      buffer_printf(out,
                    "Theorem claim_%zu_proved : claim_%zu_statement.\n"
                    "Proof. run_prover_at_qed steps. Qed.\n",
                    n, n);
  }
}

static void write_bridge(buffer *out, const syntax *parsed, size_t n,
                         bool faultless, const char *hints) {
  bool compares = tree_tagged(parsed->claims[n - 1].form, "compare");
  buffer_printf(out,
                "\nDefinition claim_%zu_faultless : Prop :=\n"
                "  always %s declared (no_faults (%s claim_%zu)).\n",
                n, syntax_has_primitive(parsed) ? "true" : "false",
                compares ? "Compared" : "Close", n);
  if (faultless)
    buffer_printf(out,
                  "Lemma claim_%zu_never_faults : claim_%zu_faultless.\n"
                  "Proof. run_prover_at_qed steps. Qed.\n",
                  n, n);
  buffer_printf(out, "\nDefinition claim_%zu_hints : list hint := %s.\n\n", n,
                hints);
  if (!faultless)
    buffer_add(out, "(** The prover could not show the first premise. *)\n");
  buffer_printf(out, "Theorem claim_%zu_from_goal :", n);
  if (!faultless)
    buffer_printf(out, "\n  claim_%zu_faultless ->", n);
  buffer_printf(out, " claim_%zu_goal -> claim_%zu_statement.\nProof. ", n, n);
  if (faultless)
    buffer_printf(out, "generalize claim_%zu_never_faults; ", n);
  buffer_printf(out, "cross_bridge claim_%zu_hints. Qed.\n", n);
}

static void write_goal(buffer *out, const syntax *parsed, size_t n,
                       bool faultless) {
  size_t start = out->size;
  buffer hints = {0};
  buffer_printf(out, "\nDefinition claim_%zu_goal : Prop :=", n);
  const char *obstacle =
      write_readable(out, &hints, parsed, parsed->claims[n - 1].form);
  if (obstacle) {
    buffer_cut(out, start);
    buffer_printf(out,
                  "\n(** claim_%zu has no readable goal: %s.\n"
                  "    What is left to prove is claim_%zu_statement. *)\n",
                  n, obstacle, n);
  } else {
    buffer_add(out, ".\n");
    write_bridge(out, parsed, n, faultless, buffer_text(&hints));
  }
  buffer_free(&hints);
}

void write_goals(buffer *out, const syntax *parsed,
                 const residua_attempt *const *attempts,
                 const bool *faultless) {
  const char *heading =
      "\n(** * The open claims, in the notation of Readable.v *)\n\n"
      "Set Warnings \"-notation-overridden,-ambiguous-paths\".\n"
      "From mathcomp Require Import ssreflect ssrfun ssrbool seq ssralg "
      "ssrnum.\n"
      "From Residua Require Import Values Meaning Layouts Unfolding.\n"
      "From Residua Require Import GameTactics Loops Readable "
      "ReadableOracles.\n"
      "Local Open Scope value_scope.\n";
  for (size_t i = 0; i < parsed->claim_count; i++)
    if (attempts[i]->standing == RESIDUA_OPEN) {
      buffer_add(out, heading);
      heading = "";
      write_goal(out, parsed, i + 1, faultless[i]);
    }
}
