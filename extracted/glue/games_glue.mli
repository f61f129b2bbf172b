(** Registers the kernel's entry points for games: open, close, check, eval and
    replay. It converts data and decides nothing. *)
