(* An instance of each statement. Unless it shows a counterexample, it is got by applying the
   statement, so Coq has checked that the hypotheses can all be met. *)

Require Import Section31 Periodicity Stable TwoLives SteepestEdge.

(* Settles a hypothesis about particular numbers. *)
Ltac check := solve [lia | vm_compute; repeat split; lia | apply Nat.mod_divide; now vm_compute].

Example game_ends_example : gone (after 1000 10 2 1) = [1; 2; 4; 5; 7; 8; 0; 3; 9; 6].
Proof. destruct (game_ends_holds 10 2 1 1000) as (_ & -> & _); check. Qed.

(** * The paper *)

Example theorem1_example : T 605 7 1 = 8 * 59.
Proof.
  apply (theorem1_holds 605 7 3 2 59); try lia; [reflexivity|].
  intros [|[|[|b]]] m Hform; try lia. pose proof (power_positive 7 b). cbn [Nat.pow] in Hform. lia.
Qed.

Example theorem3a_example : has_place 52 3 5 4.
Proof. apply (theorem3a_holds 52 3 5 1 1); check. Qed.

Example theorem3b_example : has_place 52 3 28 45.
Proof. apply (theorem3b_holds 52 3 28 7 31 0); check. Qed.

Example lemma5_example : T (4 * 7) 3 2 = 4 * T 7 3 2.
Proof. apply (lemma5_holds 7 3 2); check. Qed.

Example lemma5_order_example :
  order (4 * 7) 3 2 = below (4 * 7) (fun x => 0 <? x mod 4) ++ map (fun y => 4*y) (order 7 3 2).
Proof. apply (lemma5_order_holds 7 3 2); check. Qed.

Example lemma6_example : order 13 4 7 = order 13 4 3.
Proof. apply lemma6_holds; check. Qed.

Example theorem7_corrected_example : 4 * T 13 4 4 + 1 = 4 * (3 + 1) + 5^2 * (2 - 5^0).
Proof. apply (theorem7_corrected_holds 13 4 2 3 0); check. Qed.

Example theorem7_as_printed_is_false_example : T 13 4 4 = 10 /\ 3 + (5^2 * (2 - 5^0) - 1) / 4 = 9.
Proof. check. Qed.

Example section31_corrected_example :
  queue (after 40 13 4 3) = map (fun x => (x, 1)) [2; 4; 5; 7; 9; 10; 12].
Proof. etransitivity; [apply (section31_corrected_holds 13 4 3)|]; check. Qed.

(* Here L = 9, so the paper drops k - (n-L) = 0 members of S2. *)
Example section31_as_printed_misses_the_skip_example : S2 13 4 3 = [0; 2; 4; 5; 7; 9; 10; 12].
Proof. check. Qed.

(* For n = 3, k = 4 and l = 3, L is 2. The corrected rule drops all of S2, yet soldier 2 stands. *)
Example section31_needs_n_above_k :
  skipn (4 + 1 - (3 - 2)) (S2 3 4 3) = [] /\ queue (after 10 3 4 3) = [(2, 1)].
Proof. check. Qed.

(* For n = 8, k = 3 and l = 2, the soldiers of S2 keep both their lives. *)
Example section31_needs_n_coprime_to_p : queue (after 16 8 3 2) = [(0, 2); (4, 2)].
Proof. check. Qed.

(** * Open problems 1 to 3 *)

Example problem1_example : stable 13 4 /\ ~ stable 12 4.
Proof. rewrite (problem1_holds 13 4), (problem1_holds 12 4); check. Qed.

Example problem1_simplest_example : T (2*4 + 1) 4 100 = 4 + 1.
Proof. apply problem1_simplest_holds; check. Qed.

Example problem2_example : T 3 4 4 = 3 - 1.
Proof. apply problem2_holds; check. Qed.

Example problem3_example : has_rank [0; 2; 4; 5; 7; 9; 10; 12] 6 (T 13 4 3).
Proof.
  replace [0; 2; 4; 5; 7; 9; 10; 12] with (set_S 13 4 3) by check.
  replace 6 with (T (3 * 13) 4 1 / (4 + 1)) at 1 by check.
  apply problem3_holds; check.
Qed.

(** * Open problem 4 *)

Example K1_example : T 10 3 4 = gcd 10 4 * T (10 / gcd 10 4) 3 (4 / (4 / gcd 10 4)).
Proof. apply (K1_holds 10 3 4); check. Qed.

Example K2_example : has_rank (set_S 14 5 2) (T (2 * 14) 5 1 / (5 + 1)) (T 14 5 2).
Proof. apply K2_holds; check. Qed.

Example theoremA1_position_example :
  exists visits, queue (after visits 10 3 3) = [(0, 1); (4, 2); (8, 1)].
Proof.
  destruct (theoremA1_position_holds 10 3 3) as (visits & Hqueue & _); [check|].
  exists visits. rewrite Hqueue. check.
Qed.

Example theoremA1_twos_example :
  forall y, length (below 4 (fun i => Tame.c 10 3 3 (y + i) =? 2)) = 1.
Proof. apply (theoremA1_twos_holds 10 3 3); check. Qed.

Example corollaryA2_example : exists y, T 14 5 4 = Tame.g 14 5 * y.
Proof. destruct (corollaryA2_holds 14 5 4) as (y & Hy & _); [check|check|now exists y]. Qed.

(* That game is in the position of A1 after 35 visits. *)
Example theoremA3_period_example : exists period,
  has_period (row_of_lives (laps 1 3 (after 35 10 3 3))) period /\
  length period <= 4 + 1*4*1 /\ twos period <= 1.
Proof. apply (theoremA3_period_holds 10 3 3); check. Qed.

Example theoremA3_laps_example : queue (laps (2*3 + 3) 3 (after 35 10 3 3)) = [].
Proof. apply (theoremA3_laps_holds 10 3 3); check. Qed.

Example prime_powers_are_tame_example : gcd (12 / gcd 12 (2^3)) (2^3) = 1.
Proof.
  apply prime_powers_are_tame_holds; [|check].
  split; [lia|]. intros d [[|[|c]] Hd]; nia.
Qed.

Example theoremB_example : stable (6 * 3) 5.
Proof. apply theoremB_holds; try lia. exists 1, 3. split; [|left]; check. Qed.

Example theoremC2_example : order (4^1 * 10) 3 (3 + 4 / gcd 10 4 * 3) = order (4^1 * 10) 3 3.
Proof. apply (theoremC2_holds 10 3 3 1); check. Qed.

(* 20 becomes 10 and then 5. Each time g = 2 and h = 3. *)
Example divisions_of_20 : divisions 6 20 4 9.
Proof.
  apply (divide_once 6 20 2 2 3); try check.
  apply (divide_once 6 10 2 1 1); try check.
  now apply already_coprime.
Qed.

Example theoremC3_example : T 20 5 45 = 4 * T (20/4) 5 5.
Proof. apply theoremC3_holds with 9; try apply divisions_of_20; check. Qed.

Example theoremC3_divisor_example : forall d, divides d 20 -> made_of_primes_of 6 d -> d <= 4.
Proof.
  destruct (theoremC3_divisor_holds 20 6) as [_ Hall]; try lia. apply (Hall 4 9 divisions_of_20).
Qed.

Example theoremC3_factorial_example : forall N, 9 * 5 <= N -> T 20 5 (fact N) = 4 * T (20/4) 5 5.
Proof. apply theoremC3_factorial_holds; try apply divisions_of_20; check. Qed.

(** * Long steps *)

Example long_steps_example :
  LongSteps.position_after 1 8 10 2 3 = 2 + 3*8 - LongSteps.cost 1 10 3 2.
Proof.
  apply (long_steps_holds 1 8 10 2 3 2); try check.
  intros L A (HL & _ & Hvalid) Hshort. unfold LongSteps.cost in Hvalid.
  divide (A*L + A + L - 1) by 2. destruct L as [|[|[|[|]]]]; lia.
Qed.
