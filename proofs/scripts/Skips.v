(* Counting a soldier's skips. While n soldiers stand, one who is visited at time y is visited
   again at y+n, y+2n, .., and is skipped at the multiples of p among these times. *)

Require Export Sums.

(* How many of the j numbers y, y+n, .., y+(j-1)n are multiples of p. With n = 1 it counts all the
   skips in j visits from time y. *)
Definition skips p n y j := count (fun i => (i*n + y) mod p =? 0) j.

(* The count for one lap. *)
Lemma skips_one_lap p n y : skips p n y 1 = one_if (y mod p =? 0).
Proof. reflexivity. Qed.

(* Cuts the count after a laps. *)
Lemma skips_split p n y a b : skips p n y (a + b) = skips p n y a + skips p n (a*n + y) b.
Proof. unfold skips. rewrite sum_split. f_equal. apply sum_ext. intros. do 3 f_equal. lia. Qed.

(* More laps have no fewer skips. *)
Lemma skips_monotone p n y a b : a <= b -> skips p n y a <= skips p n y b.
Proof. intros. replace b with (a + (b-a)) by lia. rewrite skips_split. lia. Qed.

(* A soldier who starts on a skip has at least one. *)
Lemma skipped_at_once p n y j : y mod p = 0 -> 1 <= j -> 1 <= skips p n y j.
Proof.
  intros Hy Hj. rewrite <- (skips_monotone p n y 1 j Hj), skips_one_lap, Hy. auto.
Qed.

(* Only the starting time mod p matters. *)
Lemma skips_phase p n y y' j : 1 <= p -> y mod p = y' mod p -> skips p n y j = skips p n y' j.
Proof.
  intros Hp Hphase. apply sum_ext. intros i _.
  now rewrite !(Nat.add_comm (i*n)), (congruent_add y y').
Qed.

(* The skips of all the soldiers in j laps are the skips in jn visits. *)
Lemma skips_total p n t j : sum (fun x => skips p n (t + x) j) n = skips p 1 t (j*n).
Proof.
  induction j as [|j IH].
  - unfold skips. simpl. rewrite sum_const. lia.
  - rewrite Nat.mul_succ_l, skips_split, <- IH. unfold skips. cbn [sum].
    rewrite sum_add. f_equal. apply sum_ext. intros. do 3 f_equal. lia.
Qed.

(** * When n is coprime to p *)

(* The closed form: the skips come in laps z, z+p, z+2p, .., counted from 0. *)
Lemma skips_closed_form p n y z j : 1 <= p -> gcd n p = 1 -> (z*n + y) mod p = 0 ->
  skips p n y j = j/p + one_if (z mod p <? j mod p).
Proof.
  intros. divide z by p. rewrite <- count_remainder by auto.
  apply sum_ext. intros. now rewrite (solution_unique p n y z).
Qed.

(* Everyone is skipped once in each cycle of p laps. *)
Lemma skips_in_cycles p n y c : 1 <= p -> gcd n p = 1 -> skips p n y (c*p) = c.
Proof.
  intros Hp Hcoprime. destruct (solution_exists p n y Hp Hcoprime) as (z & _ & Hz).
  rewrite (skips_closed_form p n y z), Nat.div_mul, Nat.mod_mul by lia. split_tests; simpl; lia.
Qed.

Lemma skips_in_one_cycle p n y : 1 <= p -> gcd n p = 1 -> skips p n y p = 1.
Proof. intros. rewrite <- (Nat.mul_1_l p) at 2. now apply skips_in_cycles. Qed.

(* The first N visits of a game have ceil(N/p) skips. *)
Lemma skips_from_start p N : 1 <= p -> skips p 1 0 N = N/p + one_if (0 <? N mod p).
Proof.
  intros. rewrite (skips_closed_form p 1 0 0), ?Nat.mod_0_l; auto using gcd_1_l; try lia.
  apply Nat.mod_0_l. lia.
Qed.

(** * For any n *)

(* In each of l laps, c of the first pc soldiers are skipped. *)
Lemma skips_of_blocks p n l c : 1 <= p -> sum (fun x => skips p n x l) (p*c) = l*c.
Proof.
  intros. unfold skips. rewrite sum_swap, <- (sum_const c l). apply sum_ext. intros j _.
  transitivity (skips p 1 (j*n) (c*p)); [|apply skips_in_cycles; auto using gcd_1_l].
  rewrite (Nat.mul_comm p). apply sum_ext. intros. do 3 f_equal. lia.
Qed.

(* A factor common to p, n and the label cancels. *)
Lemma skips_cancel g h n y j : 1 <= g -> 1 <= h -> skips (g*h) (g*n) (g*y) j = skips h n y j.
Proof.
  intros. apply sum_ext. intros i _. replace (i * (g*n) + g*y) with (g * (i*n + y)) by lia.
  rewrite Nat.mul_mod_distr_l by lia. split_tests; auto; nia.
Qed.

(* A soldier whose label lacks a factor common to p and n is never skipped. *)
Lemma never_skipped g h n x j : 1 <= g -> 1 <= h -> x mod g <> 0 -> skips (g*h) (g*n) x j = 0.
Proof.
  intros Hg Hh Hx. unfold skips. rewrite (sum_ext _ (fun _ => 0)), sum_const; [lia|].
  intros i _. destruct (Nat.eqb_spec ((i * (g*n) + x) mod (g*h)) 0) as [Hskip|]; auto.
  destruct Hx. apply mod_factor in Hskip; auto. rewrite <- Hskip.
  apply congruent_by with (i*n) 0; lia.
Qed.

(* Nobody is skipped twice in h = p/gcd(n,p) laps. *)
Lemma skipped_at_most_once p n x l : 1 <= p -> l <= p / gcd n p -> skips p n x l <= 1.
Proof.
  intros Hp. generalize (gcd_parts n p Hp). cbv zeta.
  generalize (gcd n p). intros g. generalize (n/g) (p/g).
  intros n1 h (Hg & Hh & -> & -> & Hcoprime) Hl.
  destruct (Nat.eq_dec (x mod g) 0) as [Hx|]; [|rewrite never_skipped; auto].
  apply Nat.div_exact in Hx as ->; [|lia].
  rewrite skips_cancel, <- (skips_in_one_cycle h n1 (x/g)) by auto. now apply skips_monotone.
Qed.

(* So in that many laps, counting the soldiers skipped is counting the skips. *)
Lemma count_skipped p n l m : 1 <= p -> l <= p / gcd n p ->
  count (fun x => 0 <? skips p n x l) m = sum (fun x => skips p n x l) m.
Proof.
  intros Hp Hl. apply sum_ext. intros x _.
  pose proof (skipped_at_most_once p n x l Hp Hl). split_tests; simpl; lia.
Qed.
