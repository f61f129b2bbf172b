(** Takes the notes of coq/Kernel/Checker/Gauge.v. They return [unit], so
    nothing here can reach a result. *)

val begin_pass : Z.t -> Z.t -> unit
val begin_member : Z.t -> unit
val end_pass : bool -> unit

(** Forgets the passes that an exception has left open. *)
val reset : unit -> unit

(** The place of the outermost pass that has several members, and the millionths
    of it that are done. They are negative until that pass has lasted for some
    calls of this. *)
val look : unit -> int * int
