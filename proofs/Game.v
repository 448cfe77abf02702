(* The game of Insko and Sullivan, "A Variant on the Feline Josephus Problem", arXiv:1803.11340.

   Soldiers 0, 1, .., n-1 stand in a circle with l lives each, and are visited in turn. The first
   visit is a skip, the next k are hits, and so on. A hit takes a life, and a soldier leaves when
   he loses his last. Play goes on until all have left, and the last to leave is the survivor.

   How to read Coq:
     (* .. *)             a comment
     f x y                f(x, y). This binds tightest, so f x / 2 is f(x)/2.
     f x                  for f of two arguments, the function that takes y to f(x, y)
     nat                  the numbers 0, 1, 2, ..
     a =? b,  a <? b      the tests "is a = b?" and "is a < b?"
     nat * nat            the pairs of such numbers
     [],  [a; b]          the empty list; the list a, b
     x :: xs              the list xs with x put in front
     length xs            the number of members of xs
     last xs 0            the last member of xs
     xs ++ ys             the list xs followed by the list ys
     seq 0 n              the list 0, 1, .., n-1
     fun x => e           the function that takes x to e
     map f xs             the list of the f(x), for x in xs
     Nat.iter j f x       f applied j times to x
     queue pos            the part of a position that is called queue
     match .. with | A => a | B => b end
                          by cases: a if it has the shape A, and b if it has the shape B *)

Require Import Arith List.
Import ListNotations.

(* A position is written "At time queue gone". *)
Record position := At {
  time : nat;                (* how many visits have been made *)
  queue : list (nat * nat);  (* (label, lives) of those standing, the next to be visited first *)
  gone : list nat            (* those who have left, in order *)
}.

(* One visit. A soldier who stays goes to the back of the queue, which closes the circle. *)
Definition visit k pos :=
  match pos with
  | At t [] out => pos                                                        (* all have left *)
  | At t ((x, lives) :: rest) out =>
      if t mod (k+1) =? 0 then At (t+1) (rest ++ [(x, lives)]) out            (* x is skipped *)
      else if 1 <? lives  then At (t+1) (rest ++ [(x, lives - 1)]) out        (* x loses a life *)
      else                     At (t+1) rest (out ++ [x])                     (* x leaves *)
  end.

Definition start n l := At 0 (map (fun x => (x, l)) (seq 0 n)) [].

Definition after visits n k l := Nat.iter visits (visit k) (start n l).

(* The order in which the soldiers leave. By game_ends in Statements.v, 2nl visits are enough. *)
Definition order n k l := gone (after (2*n*l) n k l).

(* The survivor T(n,k,l). The 0 would be the answer if the order were empty. *)
Definition T n k l := last (order n k l) 0.
