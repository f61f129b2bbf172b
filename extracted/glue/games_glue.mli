(** Registers the kernel's entry points for games: open, close, check, eval,
    replay and cost. It converts data and decides nothing. *)
