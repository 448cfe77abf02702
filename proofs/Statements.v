(* What Coq vouches for: every definition below that is marked "Statement". Read Game.v first.

   The names and numbers are those of the paper, and then those of the pages in docs.
   Throughout, p = k+1, and the paper's T(n,k) is T n k 1. The example under each statement meets
   its hypotheses, as Examples.v shows.

   More on how to read Coq:
     forall x y, A -> B -> C    for all x and y, if A and B hold then C holds
     exists x, A                for some x, A holds
     /\   \/   ~   <->   <>     and, or, not, if and only if, is not equal to
     let p := e in ..           write p for e in what follows
     divides a b,  fact N       a divides b; N!
     s && t                     the test "do both s and t succeed?"
     filter test xs             the members of xs that pass the test, in their order
     Permutation xs ys          xs is a rearrangement of ys
     test : nat -> bool         test is a function from numbers to yes or no
     Fixpoint, Inductive        a definition by recursion; a relation given by rules
     a * b / c mod d            is worked out from left to right

   All numbers are natural numbers. So a / b is rounded down, and subtraction is truncated:
   a - b is 0 when b > a. The hypotheses of each statement keep its differences from being
   truncated, and its divisors from being 0. *)

Require Import Arith List Permutation Bool.
Require Import Game.
Import ListNotations.

(** * Vocabulary *)

(* A Statement only names a claim. Its proof is in the folder scripts. *)
Notation Statement := Prop (only parsing).
Notation gcd := Nat.gcd.
Notation divides := Nat.divide.

(* 1 if a test succeeds, and 0 if not. *)
Notation one_if := Nat.b2n.

(* The list of the x < n that pass a test, in increasing order. *)
Definition below n (test : nat -> bool) := filter test (seq 0 n).

(* The test "does some x < n pass this test?" *)
Definition some_below n (test : nat -> bool) := existsb test (seq 0 n).

(* x is the member of the list that has m members before it. *)
Definition has_rank (members : list nat) m x := nth_error members m = Some x.

(* With one life, soldier x leaves in this place, counted from 1. *)
Definition has_place n k x place := 1 <= place /\ has_rank (order n k 1) (place - 1) x.

(** * The game is well defined *)

(* After 2nl visits or more, every soldier has left exactly once. So nothing depends on the 2nl
   in the definition of order, or on the 0 in that of T.
   Example: n = 10, k = 2 and l = 1 give the paper's order 1, 2, 4, 5, 7, 8, 0, 3, 9, 6. *)
Definition game_ends : Statement := forall n k l visits,
  1 <= n -> 1 <= k -> 1 <= l -> 2*n*l <= visits ->
  queue (after visits n k l) = [] /\
  gone (after visits n k l) = order n k l /\
  Permutation (order n k l) (seq 0 n) /\
  T n k l < n.

(** * The paper *)

(* Theorem 1. If n = a p^b + km with 1 <= a <= k and b as large as possible, then T(n,k) = pm.
   Example: 605 = 3 * 8^2 + 7 * 59, so T(605,7) = 472. *)
Definition theorem1 : Statement := forall n k a b m, let p := k+1 in
  n = a * p^b + k*m -> 1 <= a <= k ->
  (forall b' m', n = a * p^b' + k*m' -> b' <= b) ->
  T n k 1 = p*m.

(* Theorem 3, first part. Soldier x = pm + s with 1 <= s <= k leaves in place x - m. The paper
   says "after x - m seconds", but its examples count departures, not visits.
   Example: for n = 52 and k = 3, soldier 5 leaves in place 4. *)
Definition theorem3a : Statement := forall n k x m s, let p := k+1 in
  x < n -> x = p*m + s -> 1 <= s <= k ->
  has_place n k x (x - m).

(* Theorem 3, second part. Soldier x = pm leaves in place n - floor(a/p), where n - km = a p^b
   and p does not divide a. The paper adds that such a and b exist and are unique, which is true
   of any positive number and is not stated here.
   Example: for n = 52 and k = 3, soldier 28 leaves in place 45. *)
Definition theorem3b : Statement := forall n k x m a b, let p := k+1 in
  1 <= k -> x < n -> x = p*m -> n = k*m + a * p^b -> a mod p <> 0 ->
  has_place n k x (n - a/p).

(* Lemma 5. The paper asks for n >= k, which is not needed.
   Example: T(28,3,2) = 4 T(7,3,2). *)
Definition lemma5 : Statement := forall n k l, let p := k+1 in
  1 <= n -> 1 <= k -> 1 <= l ->
  T (p*n) k l = p * T n k l.

(* Lemma 5 for the whole order, which is not in the paper. Of pn soldiers, those whose labels p
   does not divide leave first, in label order. The rest leave as in the game of n.
   Example: n = 7, k = 3 and l = 2. *)
Definition lemma5_order : Statement := forall n k l, let p := k+1 in
  1 <= k -> 1 <= l ->
  order (p*n) k l = below (p*n) (fun x => 0 <? x mod p) ++ map (fun y => p*y) (order n k l).

(* Lemma 6. If n is coprime to p, only l mod k matters. The paper says so of the survivor, for
   l > k. It is true of the whole order.
   Example: for n = 13 and k = 4, seven lives give the same order as three. *)
Definition lemma6 : Statement := forall n k l l', let p := k+1 in
  1 <= k -> 1 <= l -> 1 <= l' -> gcd n p = 1 -> l mod k = l' mod k ->
  order n k l = order n k l'.

(* Theorem 7 with a correction e, which is 0 in the paper:

     T(n,k,k) = r + e + (p^2 (q - p^b) - i) / k,   where b = floor(log_p q).

   It is multiplied through by k here, so it also says that the division is exact. *)
Definition theorem7_with e := forall n k q r b, let p := k+1 in
  gcd n p = 1 -> k < n -> n = q*p + r -> 1 <= r <= k -> p^b <= q < p^(b+1) ->
  let i := (q-1) mod k in
  k * T n k k + i = k * (r + e) + p^2 * (q - p^b).

(* Example: n = 13 and k = 4 have q = 2, r = 3, b = 0 and i = 1, so T(13,4,4) = 10. *)
Definition theorem7_corrected : Statement := theorem7_with 1.

(* Example: for the same game it gives 9. *)
Definition theorem7_as_printed_is_false : Statement := ~ theorem7_with 0.

(* The set S2 of section 3.1: the t mod n, for the multiples t of p below ln. These are the
   soldiers who are skipped in the first l laps. *)
Definition S2 n k l := let p := k+1 in
  below n (fun x => some_below (l*n) (fun t => (t mod p =? 0) && (t mod n =? x))).

(* Section 3.1 with a correction e, which is 0 in the paper. Just before the first skip after lap
   l, those standing are S2 without its k + e - (n-L) lowest members, and each has one life.
   ("skipn j xs" is xs without its first j members.) The paper names no moment; this one is that
   of its figures. It does not ask for n > k either, but Examples.v shows the need. *)
Definition section31_with e := forall n k l, let p := k+1 in
  gcd n p = 1 -> k < n -> 1 <= l < k ->
  let last_skip := l*n - (l*n) mod p in
  let L := last_skip mod n in
  queue (after (last_skip + p) n k l) = map (fun x => (x, 1)) (skipn (k + e - (n-L)) (S2 n k l)).

(* Example: n = 13, k = 4 and l = 3 leave 2, 4, 5, 7, 9, 10 and 12, as in the paper's Figure 3. *)
Definition section31_corrected : Statement := section31_with 1.

(* At that moment the printed rule is wrong. Example: for the same game it keeps soldier 0 as well. *)
Definition section31_as_printed_misses_the_skip : Statement := ~ section31_with 0.

(** * Open problems 1 to 3 *)

(* n is stable if the survivor is the same for all numbers of lives. *)
Definition stable n k := forall l, 1 <= l -> T n k l = T n k 1.

(* Problem 1. An n that is coprime to p is stable exactly when n = 1 (mod k). That is
   written n mod k = 1 mod k, so that it holds for k = 1.
   Example: for k = 4, n = 13 is stable and n = 12 is not. *)
Definition problem1 : Statement := forall n k, let p := k+1 in
  1 <= n -> 1 <= k -> gcd n p = 1 ->
  (stable n k <-> n mod k = 1 mod k).

(* So every k has a stable n whose survivor is not soldier 0.
   Example: T(9,4,100) = 5. *)
Definition problem1_simplest : Statement := forall k l,
  1 <= k -> 1 <= l ->
  T (2*k + 1) k l = k+1.

(* Problem 2. With few soldiers and k lives, the last soldier survives. The paper guesses n, which
   is no label, and only for n < k.
   Example: T(3,4,4) = 2. *)
Definition problem2 : Statement := forall n k, let p := k+1 in
  1 <= n <= k -> gcd n p = 1 ->
  T n k k = n - 1.

(* The set S: the labels that are congruent mod p to one of 0, -n, .., -(l-1)n. *)
Definition set_S n k l := let p := k+1 in
  below n (fun x => some_below l (fun j => (j*n + x) mod p =? 0)).

(* Problem 3. The survivor is the member of S that has T(ln,k)/p members below it.
   Example: for n = 13, k = 4 and l = 3, S is 0, 2, 4, 5, 7, 9, 10, 12 and T(39,4)/5 = 6. *)
Definition problem3 : Statement := forall n k l, let p := k+1 in
  1 <= n -> 1 <= l <= k -> gcd n p = 1 ->
  has_rank (set_S n k l) (T (l*n) k 1 / p) (T n k l).

(** * Open problem 4: n and p have a common factor *)

(* (K1) If h divides l, the game reduces to one of n/g soldiers.
   Example: T(10,3,4) = 2 T(5,3,2). *)
Definition K1 : Statement := forall n k l, let p := k+1 in let g := gcd n p in let h := p/g in
  1 <= n -> 1 <= k -> 1 <= l -> divides h l ->
  T n k l = g * T (n/g) k (l/h).

(* (K2) If l <= h, the answer to problem 3 holds whatever g is.
   Example: n = 14, k = 5 and l = 2, where g = 2 and h = 3. *)
Definition K2 : Statement := forall n k l, let p := k+1 in let g := gcd n p in let h := p/g in
  1 <= n -> 1 <= k -> 1 <= l <= h ->
  has_rank (set_S n k l) (T (l*n) k 1 / p) (T n k l).

(* A lap is one visit to each soldier who stands at its start. *)
Definition lap k pos := Nat.iter (length (queue pos)) (visit k) pos.
Definition laps j k pos := Nat.iter j (lap k) pos.

(* The lives of those standing, in a row from the next to be visited. (snd takes (x, v) to v.) *)
Definition row_of_lives pos := map snd (queue pos).

(* The row is some copies of the period, of which the last may be cut short.
   ("concat (repeat xs j)" is j copies of xs, one after another.) *)
Definition has_period (row period : list nat) :=
  exists copies cut_off, row ++ cut_off = concat (repeat period copies).

(* How many in the row have two lives. *)
Definition twos (row : list nat) := length (filter (fun lives => lives =? 2) row).

(* The symbols of a tame game. Within the section n, k and l are fixed; the Statements
   after it claim each result for all n, k and l. Outside it, a definition
   takes those that it uses as arguments: "Tame.A2 n k l" is A2 for that game. *)
Module Tame.
Section OneGame.
  Variables n k l : nat.

  Definition p := k+1.
  Definition g := gcd n p.
  Definition h := p/g.
  Definition n1 := n/g.
  Definition q0 := l/h.
  Definition r := l mod h.

  Definition is_tame := 1 < g < p /\ 1 <= q0 /\ 0 < r /\ gcd n1 p = 1.

  (* q0, reduced mod k into 1..k. *)
  Definition q := (q0 - 1) mod k + 1.
  Definition W := r*g + q.

  (* -y/n1 mod p, as the least j with j n1 + y = 0 (mod p). ("hd 0 xs" is the first of xs.) *)
  Definition z y := hd 0 (below p (fun j => (j*n1 + y) mod p =? 0)).

  (* Adding p keeps z(y) - rg from being truncated. *)
  Definition c y := one_if (z y mod h <? r) + one_if ((z y + p - r*g) mod p <? q).

  Definition F x := r * (x/h) + min (x mod h) r.
  Definition M := F W - F (r*g).

  (* Soldier gy has c(y) lives for each y < n1, and the others have left. The queue is in label
     order, so a lap begins. The pattern is where it would be after W n1 visits. *)
  Definition is_A1_position pos :=
    queue pos = map (fun y => (g*y, c y)) (below n1 (fun y => 0 <? c y)) /\
    time pos mod p = (W * n1) mod p.

  (* The game passes through that position. *)
  Definition A1_position := is_tame -> exists visits, is_A1_position (after visits n k l).

  (* Of any p consecutive y, exactly M have two lives. *)
  Definition A1_twos := is_tame -> forall y, length (below p (fun i => c (y + i) =? 2)) = M.

  (* If M = 0, the survivor is gy, where y has T(W n1, k)/p members below it among those with
     c = 1. *)
  Definition A2 := is_tame -> M = 0 ->
    exists y, T n k l = g*y /\ has_rank (below n1 (fun y => c y =? 1)) (T (W * n1) k 1 / p) y.

  (* j laps after the position of A1, the row of lives has a period of length at most p + jpM,
     with at most M twos in it. *)
  Definition A3_period := is_tame -> forall pos j, is_A1_position pos ->
    exists period, has_period (row_of_lives (laps j k pos)) period /\
                   length period <= p + j*p*M /\ twos period <= M.

  (* The game lasts O(log_p n) more laps: at most 2j + 3, if n1 <= floor(p/2)^j. *)
  Definition A3_laps := is_tame -> forall pos j, is_A1_position pos ->
    n1 <= (p/2)^j -> queue (laps (2*j + 3) k pos) = [].
End OneGame.
End Tame.

(* Theorem A1. Example: n = 10, k = 3 and l = 3 leave soldiers 0, 4 and 8 with 1, 2 and 1 lives,
   and M = 1. *)
Definition theoremA1_position : Statement := forall n k l, Tame.A1_position n k l.
Definition theoremA1_twos : Statement := forall n k l, Tame.A1_twos n k l.

(* Corollary A2. Example: n = 14, k = 5 and l = 4. *)
Definition corollaryA2 : Statement := forall n k l, Tame.A2 n k l.

(* Theorem A3. Example: n = 10, k = 3 and l = 3, with j = 1 for the period and j = 3 for the laps. *)
Definition theoremA3_period : Statement := forall n k l, Tame.A3_period n k l.
Definition theoremA3_laps : Statement := forall n k l, Tame.A3_laps n k l.

(* u is a prime number. *)
Definition is_prime u := 1 < u /\ forall d, divides d u -> d = 1 \/ d = u.

(* When p is a prime power, the last condition of a tame game follows from the first.
   Example: n = 12 and p = 2^3. *)
Definition prime_powers_are_tame : Statement := forall n u e, let p := u^e in let g := gcd n p in
  is_prime u -> g < p ->
  gcd (n/g) p = 1.

(* Theorem B. The stable n are the p^c d, where d divides p, or d is coprime to p and 1 mod k.
   Example: for k = 5, n = 6 * 3 is stable. *)
Definition theoremB : Statement := forall n k, let p := k+1 in
  1 <= n -> 1 <= k ->
  (stable n k <-> exists c d, n = p^c * d /\ (divides d p \/ (gcd d p = 1 /\ d mod k = 1 mod k))).

(* Theorem C2. If n/g is coprime to p, the order of p^c n soldiers has period hk from l = h on.
   Example: for n = 10, k = 3 and c = 1, nine lives give the same order as three. *)
Definition theoremC2 : Statement := forall n k l c,
  let p := k+1 in let g := gcd n p in let h := p/g in
  1 < g < p -> gcd (n/g) p = 1 -> h <= l ->
  order (p^c * n) k (l + h*k) = order (p^c * n) k l.

(* Divide n by g = gcd(n,p) until they are coprime. "divisions p n G H" says that G is the product
   of the g met on the way, and H the product of the h = p/g. Just these two rules make it true. *)
Inductive divisions p : nat -> nat -> nat -> Prop :=
  | already_coprime : forall n, gcd n p = 1 -> divisions p n 1 1
  | divide_once : forall n g G H,
      g = gcd n p -> 1 < g -> divisions p (n/g) G H -> divisions p n (g * G) (p/g * H).

(* Theorem C3. If Hk divides l, the game reduces to one of n/G soldiers with k lives.
   Example: n = 20 and k = 5 have G = 4 and H = 9, so T(20,5,45) = 4 T(5,5,5). *)
Definition theoremC3 : Statement := forall n k l G H, let p := k+1 in
  1 <= n -> 1 <= k -> 1 <= l -> divisions p n G H -> divides (H*k) l ->
  T n k l = G * T (n/G) k k.

(* Every prime factor of d divides p. That is, d divides a power of p. *)
Definition made_of_primes_of p d := exists e, divides d (p^e).

(* The divisions always end. G is the largest divisor of n made of primes of p, and n/G is coprime
   to p, so that Theorem 7 or problem 2 gives the T(n/G,k,k) of Theorem C3.
   Example: n = 20 and p = 6. *)
Definition theoremC3_divisor : Statement := forall n p,
  1 <= n -> 1 <= p ->
  (exists G H, divisions p n G H) /\
  forall G H, divisions p n G H ->
    divides G n /\ made_of_primes_of p G /\ gcd (n/G) p = 1 /\
    forall d, divides d n -> made_of_primes_of p d -> d <= G.

(* Hk divides N! for all large N, so Theorem C3 gives the survivor for N! lives.
   Example: n = 20 and k = 5. *)
Definition theoremC3_factorial : Statement := forall n k G H, let p := k+1 in
  1 <= n -> 1 <= k -> divisions p n G H ->
  forall N, H*k <= N -> T n k (fact N) = G * T (n/G) k k.

(** * Long steps *)

(* This part is about a recurrence, not about Game.v; see docs/long-steps.md. With one life and k
   hits in each period of q visits, a soldier at position x of i stood at (x + q) mod (i + k) one
   period earlier. Split that step into one move R (add k to i and q to x) and then a move U
   (take i from x) for as long as x >= i. *)
Module LongSteps.
Section OneStart.
  Variables k q i x : nat.

  (* The position after j steps of the recurrence. ("S j" is j+1.) *)
  Fixpoint position_after j :=
    match j with
    | 0 => x
    | S j => (position_after j + q) mod (i + k*j + k)
    end.

  (* The U moves in j steps: how often the size of the circle has been subtracted. *)
  Fixpoint wraps j :=
    match j with
    | 0 => 0
    | S j => wraps j + (position_after j + q) / (i + k*j + k)
    end.

  (* For coprime L and A, the edge (L, A) is the path of L R's and A U's that stays as close as it
     can under its chord. It takes x to f(L, A) = x + Lq - cost(L, A). The division is exact. *)
  Definition cost L A := A*i + k * ((A*L + A + L - 1) / 2).

  (* (L, A) is an edge, and f(L, A) >= 0. *)
  Definition is_valid_edge L A := 1 <= L /\ gcd L A = 1 /\ cost L A <= x + L*q.

  (* If (L, A) is valid and no valid edge of at most L steps is steeper, the recurrence follows it.
     That is, it has made floor(jA/L) U's after j steps, and after L steps it is at f(L, A). *)
  Definition follows_steepest_edge := forall L A,
    x < i -> is_valid_edge L A ->
    (forall L' A', is_valid_edge L' A' -> L' <= L -> A' * L <= A * L') ->
    (forall j, j <= L -> wraps j = j*A / L) /\ position_after L = x + L*q - cost L A.
End OneStart.
End LongSteps.

(* The lemma on long steps.
   Example: k = 1, q = 8, i = 10 and x = 2, with the edge (3, 2). *)
Definition long_steps : Statement := forall k q i x, LongSteps.follows_steepest_edge k q i x.
