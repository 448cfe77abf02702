(* What follows from problem 3 and Theorem 1: problems 1 and 2, and Theorem 7. *)

Require Export OneLife.

Section Coprime.
Variable k : nat.
Hypothesis Hk : 1 <= k.
Notation p := (k+1).

(* (K2) as three facts: the survivor is a label, he is skipped once in the first l laps, and those
   below him have T(ln,k)/p skips between them. *)
Lemma survivor_by_skips n l : 1 <= n -> 1 <= l <= p / gcd n p ->
  T n k l < n /\ skips p n (T n k l) l = 1 /\
  sum (fun x => skips p n x l) (T n k l) = T (l*n) k 1 / p.
Proof.
  intros Hn Hl.
  destruct (member_of_rank _ _ _ _ (rank_of_survivor k Hk n l Hn Hl))
    as (Hlabel & Hskipped%Nat.ltb_lt & <-).
  pose proof (skipped_at_most_once p n (T n k l) l). rewrite count_skipped; lia.
Qed.

(* Soldier pm has lm members of S below him, which tells when he survives. *)
Lemma multiple_survives n l m : 1 <= l <= p / gcd n p -> p*m < n ->
  (T n k l = p*m <-> T (l*n) k 1 / p = l*m).
Proof.
  intros Hl Hm. split; intros Heq.
  - destruct (survivor_by_skips n l) as (_ & _ & <-); try lia.
    rewrite Heq. apply skips_of_blocks. lia.
  - pose proof (rank_of_survivor k Hk n l ltac:(lia) Hl) as Hrank. rewrite Heq in Hrank.
    enough (has_rank (below n (fun x => 0 <? skips p n x l)) (l*m) (p*m))
      by (unfold has_rank in *; congruence).
    rewrite <- (skips_of_blocks p n l m), <- count_skipped by lia.
    apply rank_of_member; auto. apply Nat.ltb_lt, skipped_at_once; [apply mod_is with m|]; lia.
Qed.

(* If c lies strictly between p and 2p, then c p^b + km is not the form of Theorem 1. *)
Lemma not_a_form c b m : p < c < 2*p -> T (c * p^b + k*m) k 1 / p <> m.
Proof.
  intros Hc. pose proof (power_positive k b).
  destruct (form_exists k Hk (c * p^b + k*m)) as (a & b' & m' & Ha & Hform & Hm); [nia|].
  rewrite Hform, T_of_form, div_mul_left by lia. intros ->.
  assert (Hheads : c * p^b = a * p^b') by lia. clear Hform Hm.
  destruct (le_lt_dec b' b) as [Hle|Hgt].
  - pose proof (Nat.pow_le_mono_r p b' b ltac:(lia) Hle). nia.
  - replace b' with (S (b'-b-1) + b) in Hheads by lia.
    rewrite Nat.pow_add_r in Hheads. cbn [Nat.pow] in Hheads.
    assert (c = a * p^(b'-b-1) * p) by (apply (Nat.mul_cancel_r _ _ (p^b)); lia).
    destruct (a * p^(b'-b-1)) as [|[|]]; nia.
Qed.

(* n = 1 (mod k) means that a = 1 in the form of n. *)
Lemma form_is_one_mod a b m : 1 <= a <= k -> ((a * p^b + k*m) mod k = 1 mod k <-> a = 1).
Proof.
  intros Ha. destruct (power_is_one_mod k b) as [u ->].
  rewrite (congruent_by _ a k 0 (a*u + m)) by lia. split; [|now intros ->].
  destruct (Nat.eq_dec k 1); [lia|]. rewrite (Nat.mod_small 1) by lia.
  destruct (Nat.eq_dec a k) as [->|]; [rewrite Nat.mod_same|rewrite Nat.mod_small]; lia.
Qed.

(* With k lives, S lacks only the labels that are congruent to n. *)
Lemma skipped_unless_congruent n x : gcd n p = 1 ->
  skips p n x k + one_if (x mod p =? n mod p) = 1.
Proof.
  intros Hcoprime. rewrite <- (skips_in_one_cycle p n x) at 4 by lia.
  rewrite skips_split, skips_one_lap. do 2 f_equal.
  rewrite <- (solution_unique p 1 (k*n) n x), Nat.mul_1_r, (Nat.add_comm x); auto using gcd_1_l.
  - lia.
  - apply mod_is with n; lia.
Qed.

(* So this is how many members of S lie below x. *)
Lemma rank_with_k_lives n x : gcd n p = 1 ->
  sum (fun y => skips p n y k) x + x/p + one_if (n mod p <? x mod p) = x.
Proof.
  intros Hcoprime. divide n by p.
  rewrite <- Nat.add_assoc, <- count_remainder, <- sum_add, (sum_ext _ (fun _ => 1)), sum_const;
    auto using skipped_unless_congruent; lia.
Qed.

End Coprime.

Theorem problem1_holds : problem1.
Proof.
  intros n k p Hn Hk Hcoprime. subst p. unfold stable.
  destruct (form_exists k Hk n Hn) as (a & b & m & Ha & Hform & Hm).
  assert (Hone : T n k 1 = (k+1) * m) by (subst; now apply T_of_form).
  assert (Hsame : forall l, 1 <= l <= k ->
    T n k l = (k+1) * m <-> T (l*a * (k+1)^b + k * (l*m)) k 1 / (k+1) = l*m).
  { intros. rewrite multiple_survives; rewrite ?Hcoprime, ?Nat.div_1_r; try lia.
    now replace (l*n) with (l*a * (k+1)^b + k * (l*m)) by (subst; lia). }
  replace (n mod k) with ((a * (k+1)^b + k*m) mod k) by congruence.
  rewrite form_is_one_mod, Hone by auto. split.
  - (* If a > 1, then l = floor(p/a) + 1 gives another survivor. *)
    intros Hstable. destruct (Nat.eq_dec a 1) as [|Hnot1]; auto.
    divide (k+1) by a. set (l := (k+1)/a + 1).
    assert (Hbetween : k+1 < l*a < 2 * (k+1)) by (unfold l; lia).
    assert (1 <= l <= k) by (clearbody l; clear - Hbetween Ha Hnot1; nia).
    destruct (not_a_form k Hk (l*a) b (l*m) Hbetween). apply Hsame, Hstable; lia.
  - intros -> l Hl. divide (l-1) by k. unfold T.
    replace l with (((l-1) mod k + 1) + (l-1)/k * k) by lia. rewrite order_add_cycles by lia.
    apply Hsame; [lia|]. rewrite T_of_form, div_mul_left; try lia. clear - Hm. nia.
Qed.

Theorem problem1_simplest_holds : problem1_simplest.
Proof.
  intros k l Hk Hl.
  assert (Hstable : stable (2*k + 1) k).
  { apply problem1_holds; try lia; [|apply congruent_by with 0 2; lia].
    apply Nat.bezout_1_gcd. exists k, (2*k - 1). nia. }
  rewrite Hstable by auto.
  replace (2*k + 1) with (1 * (k+1)^1 + k*1) by (simpl; lia). rewrite T_of_form; simpl; lia.
Qed.

Theorem problem2_holds : problem2.
Proof.
  intros n k p Hn Hcoprime. subst p. assert (Hk : 1 <= k) by lia.
  destruct (survivor_by_skips k Hk n k) as (Hlabel & _ & Hrank);
    rewrite ?Hcoprime, ?Nat.div_1_r; try lia.
  replace (k*n) with (k * (k+1)^0 + k * (n-1)) in Hrank by (simpl; nia).
  rewrite T_of_form, div_mul_left in Hrank by (simpl; lia).
  pose proof (rank_with_k_lives k Hk n (T n k k) Hcoprime). lia.
Qed.

Theorem theorem7_corrected_holds : theorem7_corrected.
Proof.
  intros n k q r b p Hcoprime _ Hn Hr Hq. cbv zeta. subst p. assert (Hk : 1 <= k) by lia.
  rewrite Nat.pow_add_r, Nat.pow_1_r in Hq. rewrite Nat.pow_2_r.
  assert (exists d, q = (k+1)^b + d) as [d Hd] by (exists (q - (k+1)^b); lia).
  replace (q - (k+1)^b) with d by lia.
  (* By problem 3 and Theorem 1, the survivor x has rank r + pd in S. *)
  destruct (survivor_by_skips k Hk n k) as (_ & Hmember & Hrank);
    rewrite ?Hcoprime, ?Nat.div_1_r; try lia.
  replace (k*n) with (k * (k+1)^(S b) + k * (r + (k+1) * d)) in Hrank
    by (rewrite Hn, Hd; cbn [Nat.pow]; lia).
  assert (Hsmall : d + 1 <= k * (k+1)^b) by lia.
  rewrite T_of_form, div_mul_left in Hrank; try lia; [|cbn [Nat.pow]; clear - Hsmall Hr; nia].
  (* S is the labels that are not r mod p. Write x = pu + s, and solve for x. *)
  pose proof (skipped_unless_congruent k Hk n (T n k k) Hcoprime) as Hnot_r.
  pose proof (rank_with_k_lives k Hk n (T n k k) Hcoprime) as Hcount.
  rewrite (mod_is n (k+1) q r) in Hnot_r, Hcount by lia.
  rewrite Hrank in Hcount. rewrite Hmember in Hnot_r.
  revert Hnot_r Hcount. generalize (T n k k). intros x. clear - Hk Hr Hd.
  destruct (power_is_one_mod k b) as [w Hw]. divide x by (k+1).
  set (u := x / (k+1)) in *. set (s := x mod (k+1)) in *. clearbody u s.
  split_tests; cbn [one_if]; intros; try lia.
  - rewrite (congruent_by (q-1) (s-r-1) k d (u + w)), Nat.mod_small by lia. nia.
  - rewrite (congruent_by (q-1) (k+s-r) k (d+1) (u + w)), Nat.mod_small by lia. nia.
Qed.

Theorem theorem7_as_printed_is_false_holds : theorem7_as_printed_is_false.
Proof.
  intros Hprinted.
  specialize (Hprinted 13 4 2 3 0 eq_refl ltac:(lia) eq_refl ltac:(lia) ltac:(simpl; lia)).
  vm_compute in Hprinted. discriminate.
Qed.
