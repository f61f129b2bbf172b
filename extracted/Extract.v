(** The extraction directives and the list of exports. `make extract` runs it.

    Directives are trusted, so they cover only primitive operations on integers
    and the comparison of names. No directive tells how to match on an integer
    or a string: a kernel that tried would not compile. The three notes of
    Gauge.v have the type [unit], so they have no wrong value to give. *)

From Coq Require Import Extraction ExtrOcamlBasic ZArith String.
From Coq Require ExtrOcamlNativeString.
From Residua Require Reductions.
From Residua Require Budget Comparison Checker Decoding LehmerJacobi.
From Residua Require KroneckerSplit SquareRoots BbsStream GmCipher Certificates.
From Residua Require FactCheck Gauge WinningRun Effort Prover.

Extraction Blacklist List String Nat Bool Seq.

(** The default, and substitution of arguments that are used once. *)
Set Extraction Flag 1519.

Extract Inductive positive => "Integer.t"
  ["Integer.double_plus_one" "Integer.double" "Integer.one"].
Extract Inductive Z => "Integer.t" ["Integer.zero" "" "Integer.opp"].
Extract Inductive comparison => "Integer.order"
  ["Integer.Eq" "Integer.Lt" "Integer.Gt"].

Extract Inlined Constant Z.add => "Integer.add".
Extract Inlined Constant Z.sub => "Integer.sub".
Extract Inlined Constant Z.mul => "Integer.mul".
Extract Inlined Constant Z.opp => "Integer.opp".
Extract Inlined Constant Z.abs => "Integer.abs".
Extract Inlined Constant Z.succ => "Integer.succ".
Extract Inlined Constant Z.pred => "Integer.pred".
Extract Inlined Constant Z.div => "Integer.div".
Extract Inlined Constant Z.modulo => "Integer.modulo".
Extract Inlined Constant Z.quot => "Integer.quot".
Extract Inlined Constant Z.rem => "Integer.rem".
Extract Inlined Constant Z.compare => "Integer.compare".
Extract Inlined Constant Z.eqb => "Integer.eqb".
Extract Inlined Constant Z.ltb => "Integer.ltb".
Extract Inlined Constant Z.leb => "Integer.leb".
Extract Inlined Constant Z.min => "Integer.min".
Extract Inlined Constant Z.max => "Integer.max".
Extract Inlined Constant Z.odd => "Integer.odd".
Extract Inlined Constant Z.shiftl => "Integer.shiftl".
Extract Inlined Constant Z.shiftr => "Integer.shiftr".
Extract Inlined Constant Z.land => "Integer.logand".
Extract Inlined Constant Z.lor => "Integer.logor".
Extract Inlined Constant Z.lxor => "Integer.logxor".
Extract Inlined Constant Z.log2 => "Integer.log2".
Extract Inlined Constant Z.testbit => "Integer.testbit".
Extract Inlined Constant Z.sqrt => "Integer.sqrt".
Extract Inlined Constant Z.pow => "Integer.pow".
Extract Inlined Constant Z.gcd => "Integer.gcd".
Extract Inlined Constant Z.to_pos => "Integer.to_pos".

Extract Inlined Constant String.eqb => "String.equal".
Extract Inlined Constant String.compare => "Integer.compare_strings".

Extract Inlined Constant Gauge.note_pass => "Progress.begin_pass".
Extract Inlined Constant Gauge.note_member => "Progress.begin_member".
Extract Inlined Constant Gauge.note_end => "Progress.end_pass".
Extraction NoInline Gauge.noting.

Extract Inlined Constant fst => "Stdlib.fst".
Extract Inlined Constant snd => "Stdlib.snd".
Extract Inlined Constant negb => "Stdlib.not".

Extraction Inline Budget.yield Budget.raise Budget.and_then.
Extraction Inline Descent.descend_from Descent.descend Descent.repeat_step.
Extraction Inline Frames.push Closures.or_perform Expressions.need_truth.
Extraction Inline Gauge.watched Gauge.counted Gauge.watched_fold.
Extraction Inline Ordering.compare_pairs Comparison.compare_names.
Extraction Inline Effort.give Effort.go Effort.go_some Effort.got.

(** So that the rules are indexed for a proof, and not at every start. *)
Extraction Inline Theory.standard_theory.

Separate Extraction
  Decoding.decode_program Decoding.decode_settings Decoding.decode_use
  Decoding.decode_strategy Decoding.decode_document Decoding.decode_graph
  Checker.open_file Checker.check_claim Checker.eval_game Checker.replay_game
  Checker.check_inequality Checker.eval_graphs Checker.replay_graph
  WinningRun.winning_run
  Costing.game_cost Costing.proc_cost Costing.argument_bits Costing.own_roots
  Costing.setup_cost
  Reductions.judge_theorem Prover.prove
  LehmerJacobi.lehmer_jacobi KroneckerSplit.split_kronecker
  ModularPower.power_mod ModularPower.inverse_mod NumberCalls.residue_by_factors
  SquareRoots.prime_roots SquareRoots.product_roots SquareRoots.blum_root
  BbsStream.blum_pair BbsStream.bbs_start BbsStream.bbs_block BbsStream.bbs_jump
  GmCipher.in_jacobi_one GmCipher.valid_gm_key GmCipher.encrypt_bits
  GmCipher.decrypt_bit GmCipher.xor_ciphertexts
  Certificates.certifies Certificates.refutes FactCheck.check_facts.
