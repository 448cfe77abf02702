(* Remainders, powers and greatest common divisors, and the two tactics that all scripts use. *)

Require Export Arith List Lia Permutation Bool.
Require Export Game Statements.
Export ListNotations.

(* Unfolding these would leave terms that lia cannot read. *)
Global Arguments Nat.modulo : simpl never.
Global Arguments Nat.div : simpl never.
Global Arguments Nat.ltb : simpl never.

(* A lemma in a section takes all the section's hypotheses, whichever its proof happens to use. *)
Global Set Default Proof Using "All".

(* Splits the goal on the outcome of every test a =? b and a <? b in it. *)
Ltac split_tests :=
  repeat match goal with
  | |- context [?a =? ?b] => destruct (Nat.eqb_spec a b)
  | |- context [?a <? ?b] => destruct (Nat.ltb_spec a b)
  end.

(* Adds the facts a = b * (a/b) + a mod b and a mod b < b. *)
Tactic Notation "divide" constr(a) "by" constr(b) :=
  pose proof (Nat.div_mod a b ltac:(lia));
  pose proof (Nat.mod_upper_bound a b ltac:(lia)).

(** * Remainders *)

(* Finds a remainder from a given quotient. *)
Lemma mod_is a b q r : a = b*q + r -> r < b -> a mod b = r.
Proof. intros. symmetry. eapply Nat.mod_unique; eauto. Qed.

(* Finds a quotient from a given remainder. *)
Lemma div_is a b q r : a = b*q + r -> r < b -> a / b = q.
Proof. intros. symmetry. eapply Nat.div_unique; eauto. Qed.

(* Cancels a factor on the left; the library has it on the right. *)
Lemma div_mul_left b q : 1 <= b -> b*q / b = q.
Proof. intros. apply div_is with 0; lia. Qed.

(* Proves a congruence without subtracting, from the multiples of m to add on each side. *)
Lemma congruent_by a b m u v : 1 <= m -> a + u*m = b + v*m -> a mod m = b mod m.
Proof. intros Hm Heq. rewrite <- (Nat.mod_add a u), Heq, Nat.mod_add; lia. Qed.

(* A congruence survives adding the same number to both sides. *)
Lemma congruent_add a b m i : 1 <= m -> a mod m = b mod m -> (a + i) mod m = (b + i) mod m.
Proof. intros Hm Heq. rewrite Nat.add_mod, Heq, <- Nat.add_mod; lia. Qed.

(* The two ways in which a quotient and remainder change from j to j+1. *)
Lemma div_mod_succ j m : 1 <= m ->
  (S j / m = j/m /\ S j mod m = S (j mod m) /\ S (j mod m) < m) \/
  (S j / m = S (j/m) /\ S j mod m = 0 /\ S (j mod m) = m).
Proof.
  intros. divide j by m.
  destruct (Nat.eq_dec (S (j mod m)) m); [right|left]; repeat split; try lia.
  - apply div_is with 0; lia.
  - apply mod_is with (S (j/m)); lia.
  - apply div_is with (S (j mod m)); lia.
  - apply mod_is with (j/m); lia.
Qed.

(* A multiple of gh is a multiple of g. *)
Lemma mod_factor a g h : 1 <= g -> 1 <= h -> a mod (g*h) = 0 -> a mod g = 0.
Proof.
  intros Hg Hh Hmod. apply Nat.mod_divide in Hmod as [c ->]; [|nia].
  apply mod_is with (c*h); lia.
Qed.

(** * Powers of k+1 *)

(* Tells lia that a power is not 0. *)
Lemma power_positive k b : 1 <= (k+1)^b.
Proof. pose proof (Nat.pow_nonzero (k+1) b). lia. Qed.

(* A power of k+1 is 1 mod k. *)
Lemma power_is_one_mod k b : exists u, (k+1)^b = 1 + k*u.
Proof.
  induction b as [|b [u IH]].
  - exists 0. simpl. lia.
  - exists (1 + (k+1)*u). cbn [Nat.pow]. rewrite IH. lia.
Qed.

(** * Greatest common divisors *)

(* 1 is coprime to everything, on either side. *)
Lemma gcd_1_l m : gcd 1 m = 1.
Proof. apply Nat.divide_1_r, Nat.gcd_divide_l. Qed.

Lemma gcd_1_r m : gcd m 1 = 1.
Proof. apply Nat.divide_1_r, Nat.gcd_divide_r. Qed.

(* Writes n = g n1 and p = g h, with n1 coprime to h. *)
Lemma gcd_parts n p : 1 <= p -> let g := gcd n p in
  1 <= g /\ 1 <= p/g /\ n = g * (n/g) /\ p = g * (p/g) /\ gcd (n/g) (p/g) = 1.
Proof.
  intros Hp g.
  assert (Hg : g <> 0) by (intros ?%Nat.gcd_eq_0_r; lia).
  assert (p = g * (p/g)) by (apply Nat.div_exact, Nat.mod_divide, Nat.gcd_divide_r; auto).
  assert (n = g * (n/g)) by (apply Nat.div_exact, Nat.mod_divide, Nat.gcd_divide_l; auto).
  repeat split; auto; try nia.
  now apply Nat.gcd_div_gcd.
Qed.

(* What is coprime to m is coprime to its divisors. *)
Lemma coprime_divisor n m d : gcd n m = 1 -> divides d m -> gcd n d = 1.
Proof.
  intros Hcoprime Hd. apply Nat.divide_1_r. rewrite <- Hcoprime.
  apply Nat.gcd_greatest; [apply Nat.gcd_divide_l|].
  apply Nat.divide_trans with d; auto using Nat.gcd_divide_r.
Qed.

(* What is coprime to m is coprime to its powers. *)
Lemma coprime_power n m e : gcd n m = 1 -> gcd n (m^e) = 1.
Proof.
  intros Hcoprime. induction e as [|e IH]; cbn [Nat.pow]; [apply gcd_1_r|].
  apply Nat.divide_1_r. rewrite <- IH.
  apply Nat.gcd_greatest; [apply Nat.gcd_divide_l|].
  apply Nat.gauss with m; [apply Nat.gcd_divide_r|].
  rewrite Nat.gcd_comm in Hcoprime |- *.
  apply coprime_divisor with n; auto using Nat.gcd_divide_l.
Qed.

(* If n is coprime to m, then m divides none of n, 2n, .., (m-1)n. *)
Lemma no_small_multiple n m j : gcd n m = 1 -> 0 < j < m -> (j*n) mod m <> 0.
Proof.
  intros Hcoprime Hj Hdivides%Nat.mod_divide; [|lia].
  rewrite Nat.mul_comm in Hdivides. rewrite Nat.gcd_comm in Hcoprime.
  apply Nat.gauss, Nat.divide_pos_le in Hdivides; lia.
Qed.

(* If n is coprime to m, then zn + y = 0 (mod m) has a solution z. *)
Lemma solution_exists m n y : 1 <= m -> gcd n m = 1 -> exists z, z < m /\ (z*n + y) mod m = 0.
Proof.
  intros Hm Hcoprime.
  destruct (Nat.gcd_bezout_pos m n) as (u & v & Hbezout); [lia|].
  rewrite Nat.gcd_comm, Hcoprime in Hbezout.
  exists ((v*y) mod m). divide (v*y) by m. split; auto.
  rewrite <- (Nat.mod_0_l m) by lia.
  apply congruent_by with (v*y/m*n) (u*y); auto.
  replace (u*y*m) with (u*m*y) by lia. rewrite Hbezout. nia.
Qed.

(* The solutions are exactly the numbers congruent to one of them. *)
Lemma solution_unique m n y z i : 1 <= m -> gcd n m = 1 -> (z*n + y) mod m = 0 ->
  ((i*n + y) mod m =? 0) = (i mod m =? z mod m).
Proof.
  intros Hm Hcoprime Hz.
  assert (Hsame : forall a b,
    a <= b -> (a*n + y) mod m = 0 -> (b*n + y) mod m = 0 -> a mod m = b mod m).
  { intros a b Hab Ha Hb. apply Nat.mod_divide in Ha, Hb; try lia.
    destruct (Nat.gauss m n (b-a)) as [c Hc].
    - replace (n * (b-a)) with (b*n + y - (a*n + y)) by nia. now apply Nat.divide_sub_r.
    - now rewrite Nat.gcd_comm.
    - apply congruent_by with c 0; lia. }
  apply eq_true_iff_eq. rewrite !Nat.eqb_eq. split; intros Hi.
  - destruct (Nat.le_ge_cases i z); [|symmetry]; auto.
  - rewrite <- Hz. apply congruent_add; auto. rewrite Nat.mul_mod, Hi, <- Nat.mul_mod; lia.
Qed.
