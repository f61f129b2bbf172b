open Tree

let malformed () = invalid_arg "a malformed arithmetic request"
let map f l = List.rev (List.rev_map f l)
let integer = function Int n -> n | _ -> malformed ()
let children = function Node l -> l | _ -> malformed ()
let truth b = Int (if b then Integer.one else Integer.zero)
let number n = Int n
let numbers l = Node (map number l)
let maybe f = function Some a -> Node [ f a ] | None -> Node []

let rec pairs found = function
  | a :: b :: rest -> pairs ((a, b) :: found) rest
  | [] -> List.rev found
  | _ -> malformed ()

let proof_step step =
  match map integer (children step) with
  | candidate :: rest ->
      { Certificates.candidate; factors_and_bases = pairs [] rest }
  | [] -> malformed ()

let counterexample = function
  | FactCheck.Escapes (x, image) -> [ Text "escapes"; numbers [ x; image ] ]
  | WrongFibre (y, preimages) -> [ Text "fibre"; numbers (y :: preimages) ]
  | WrongSizes (l, r) -> [ Text "sizes"; numbers [ l; r ] ]
  | WrongMember x -> [ Text "member"; numbers [ x ] ]

let verdict = function
  | FactCheck.FactHolds -> Node [ Text "holds" ]
  | FactFails why -> Node (Text "fails" :: counterexample why)
  | FactMeaningless why -> Node (Text "meaningless" :: counterexample why)

let compute (name : string) (arguments : Integer.t list) : tree =
  match (name, arguments) with
  | "jacobi", [ a; n ] -> Int (LehmerJacobi.lehmer_jacobi a n)
  | "kronecker", [ a; n ] -> Int (KroneckerSplit.split_kronecker a n)
  | "power", [ a; e; n ] -> Int (ModularPower.power_mod a e n)
  | "inverse", [ a; n ] -> maybe number (ModularPower.inverse_mod a n)
  | "residuosity", a :: n :: primes ->
      truth (NumberCalls.residue_by_factors primes n a)
  | "prime roots", [ a; p ] -> numbers (SquareRoots.prime_roots a p)
  | "product roots", [ a; p; q ] -> numbers (SquareRoots.product_roots a p q)
  | "principal root", [ a; p; q ] -> maybe number (SquareRoots.blum_root a p q)
  | "blum pair", [ p; q ] -> truth (BbsStream.blum_pair p q)
  | "bbs start", [ n; seed ] -> maybe number (BbsStream.bbs_start n seed)
  | "bbs block", n :: width :: count :: x :: _ ->
      let bits, next = BbsStream.bbs_block n width count x in
      numbers [ bits; next ]
  | "bbs jump", [ p; q; count; x ] -> Int (BbsStream.bbs_jump p q count x)
  | "jacobi one", [ n; x ] -> truth (GmCipher.in_jacobi_one n x)
  | "gm key", [ p; q; y ] -> truth (GmCipher.valid_gm_key p q y)
  | "gm encrypt", n :: y :: rest ->
      let coins = map (fun (b, x) -> (Integer.odd b, x)) (pairs [] rest) in
      maybe numbers (GmCipher.encrypt_bits n y coins)
  | "gm decrypt", p :: q :: cs ->
      Node (map (fun c -> maybe truth (GmCipher.decrypt_bit p q c)) cs)
  | "gm xor", n :: rest ->
      let xor (c, d) = maybe number (GmCipher.xor_ciphertexts n c d) in
      Node (map xor (pairs [] rest))
  | "refutes", [ a; n ] -> truth (Certificates.refutes a n)
  | "facts", [ n ] -> Node (map verdict (FactCheck.check_facts n))
  | _ -> malformed ()

let () =
  Bridge.register "arithmetic" (function
    | Node [ Text "certifies"; Node (Int n :: steps) ] ->
        truth (Certificates.certifies (map proof_step steps) n)
    | Node [ Text name; Node arguments ] -> compute name (map integer arguments)
    | _ -> malformed ())
