(** Registers the arithmetic entries; csrc/arithmetic/engine.h lists their
    requests and replies. *)
