(** The door through which C calls the kernel (see csrc/runtime). *)

(** [register name entry] lets C call [entry] under [name].

    Any allocation in [entry] may raise, when the caller cancels or memory runs
    short. So it must not catch every exception, and must change shared state by
    single assignments. *)
val register : string -> (Tree.tree -> Tree.tree) -> unit

(** Holds up the initialisation of later modules, until C calls an entry that is
    not registered yet. *)
val pause : unit -> unit
