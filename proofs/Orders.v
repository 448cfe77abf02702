(* Prints "n k l [order]" for some games. The Makefile compares the lines with
   testdata/orders.txt, and orders_test.go compares that file with the Go simulator. *)

Require Import List.
Require Import Game.
Import ListNotations.

Set Printing Width 1000.
Set Printing Depth 1000.

(* Every size up to 14, with the paper's 52 and two more that share factors with most p. *)
Definition sizes := seq 1 14 ++ [24; 30; 52].
Definition hits := [1; 2; 3; 4; 5; 7].
Definition lives := [1; 2; 3; 4; 9].

Ltac for_each numbers action :=
  lazymatch eval compute in numbers with
  | [] => idtac
  | ?first :: ?rest => action first; for_each rest action
  end.

Ltac print_order n k l := let result := eval vm_compute in (order n k l) in idtac n k l result.

Goal True.
  for_each sizes ltac:(fun n =>
  for_each hits ltac:(fun k =>
  for_each lives ltac:(fun l => print_order n k l))).
Abort.
