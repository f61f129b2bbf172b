external request_size : unit -> int = "bridge_request_size"
external copy_request : bytes -> unit = "bridge_copy_request"
external take_reply : string -> unit = "bridge_take_reply"
external should_stop : int -> int -> int -> bool = "bridge_should_stop"
external pause : unit -> unit = "bridge_pause"

let entries : (string * (Tree.tree -> Tree.tree)) list ref = ref []
let register name entry = entries := (name, entry) :: !entries

(* Trees as bytes; csrc/runtime/wire.h gives the format. *)

let decode (bytes : bytes) : Tree.tree =
  let cursor = ref 0 in
  let take size =
    cursor := !cursor + size;
    Bytes.sub_string bytes (!cursor - size) size
  in
  let rec tree () =
    let letter = Bytes.get bytes !cursor in
    let word = Bytes.get_int64_le bytes (!cursor + 1) in
    let count = Int64.to_int word in
    cursor := !cursor + 9;
    match letter with
    | 'i' -> Tree.Int (Z.of_int64 word)
    | '+' -> Tree.Int (Z.of_bits (take count))
    | '-' -> Tree.Int (Z.neg (Z.of_bits (take count)))
    | 't' -> Tree.Text (take count)
    | _ -> Tree.Node (trees count [])
  and trees count read =
    if count = 0 then Stdlib.List.rev read
    else trees (count - 1) (tree () :: read)
  in
  tree ()

let encode (data : Tree.tree) : string =
  let out = Buffer.create 1000 in
  let head letter number =
    Buffer.add_char out letter;
    Buffer.add_int64_le out (Int64.of_int number)
  in
  let block letter text =
    head letter (Stdlib.String.length text);
    Buffer.add_string out text
  in
  let rec tree = function
    | Tree.Int n when Z.fits_int n -> head 'i' (Z.to_int n)
    | Tree.Int n -> block (if Z.sign n < 0 then '-' else '+') (Z.to_bits n)
    | Tree.Text text -> block 't' text
    | Tree.Node children ->
        head '(' (Stdlib.List.length children);
        Stdlib.List.iter tree children
  in
  tree data;
  Buffer.contents out

(* The kernel never asks whether to stop, so the allocation sampler does: it
   calls [poll] about once in 100,000 words. *)

exception Stopped

let working = ref false
let polls = ref 0

(* A small heap starts quickly; a roomy one pays once the work is long. *)
let polls_before_tuning = 100

let tune_collector () : unit =
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 20; space_overhead = 200 }

let heap_words () : int = (Gc.quick_stat ()).heap_words

let poll (_ : Gc.Memprof.allocation) : unit option =
  if !working then begin
    incr polls;
    let place, millionths = Progress.look () in
    if should_stop (heap_words ()) place millionths then begin
      working := false;
      raise Stopped
    end;
    if !polls = polls_before_tuning then tune_collector ()
  end;
  None

(* The heap's size when it was last compacted. *)
let compacted = ref 0

(* Garbage of earlier calls must not count against this call's limit. *)
let make_room (limit_words : Z.t) : unit =
  let words = heap_words () in
  if words > !compacted && Z.gt (Z.of_int (2 * words)) limit_words then begin
    Gc.compact ();
    (* OCaml 5 takes its statistics at minor collections. *)
    Gc.minor ();
    compacted := heap_words ()
  end

(* As last set: OCaml 5 ignores it, and does not give it back. *)
let current_overhead = ref 0

(* Compacting a small heap frees little, and a stream of short calls would then
   spend a quarter of its time in faulting the pages back in. *)
let allow_compaction () : unit =
  let max_overhead = if heap_words () < 1 lsl 23 then 1_000_000 else 500 in
  if !current_overhead <> max_overhead then begin
    Gc.set { (Gc.get ()) with max_overhead };
    current_overhead := max_overhead
  end

exception No_entry

let answer () : unit =
  let bytes = Bytes.create (request_size ()) in
  copy_request bytes;
  match decode bytes with
  | Tree.Node [ Tree.Text name; Tree.Int limit_words; request ] ->
      if not (Stdlib.List.mem_assoc name !entries) then raise No_entry;
      make_room limit_words;
      allow_compaction ();
      Progress.reset ();
      working := true;
      take_reply (encode (Stdlib.List.assoc name !entries request))
  | _ -> invalid_arg "request"

(* The result is an ocaml_outcome of csrc/runtime/embedding.h. *)
let serve () : int =
  let outcome =
    match answer () with
    | () -> 0
    | exception Stopped -> 1
    | exception Out_of_memory -> 2
    | exception Stack_overflow -> 4
    | exception No_entry -> 5
    | exception other ->
        working := false;
        take_reply (encode (Tree.Text (Printexc.to_string other)));
        3
  in
  working := false;
  outcome

let () =
  let tracker =
    { Gc.Memprof.null_tracker with alloc_minor = poll; alloc_major = poll }
  in
  ignore (Gc.Memprof.start ~sampling_rate:1e-5 ~callstack_size:0 tracker);
  Callback.register "residua.serve" serve
