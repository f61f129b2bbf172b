(** * Residua: the headline theorems

    Each file of coq/Statements states the theorems of one subject, and this
    module gathers them: [Main.bbs_reduction] is [Paper.bbs_reduction].

    Every theorem is closed under the global context. Each section imports the
    files that define the terms of its statements. Probabilities lie in any
    real field R: the paper's reals and the kernel's rationals are two cases. *)

From Residua Require Paper Toolbox Asymptotics Witnessed GameChecker.
From Residua Require Proving ExampleFiles Costs Conclusions.
From Residua Require RandomTables Numbers Encryption Reporting.
From Residua Require PolynomialTime.

(** [bbs_reduction], [gm_reduction], Facts I to VIII and the Jacobi symbol. *)
Include Paper.

(** ElGamal, Yao's theorem, the switching lemma and Rabin's reduction. *)
Include Toolbox.

(** [blum_goldwasser_reduction] and [paillier_reduction]. *)
Include Encryption.

(** [bbs_asymptotic] and [gm_asymptotic], for a class of attackers. *)
Include Asymptotics.

(** [bbs_polytime], [gm_polytime] and [bbs_from_factoring]. *)
Include PolynomialTime.

(** Numbers and attackers that meet the hypotheses of all those. *)
Include Witnessed.

(** `residua check` and `eval`: [distance_sound], [verdict_correct]. *)
Include GameChecker.

(** The paper's .game files mean the games of its theorems. *)
Include ExampleFiles.

(** Random functions and permutations: [function_drawn_whole]. *)
Include RandomTables.

(** `residua cost`: [cost_sound]. *)
Include Costs.

(** What the reports add to a verdict: [winning_run_played]. *)
Include Reporting.

(** The theorems of .game files: [theorem_follows], [reductions_sound]. *)
Include Conclusions.

(** `residua prove`: [prove_sound]. *)
Include Proving.

(** The arithmetic: roots, primes, and the two ciphers at real sizes. *)
Include Numbers.
