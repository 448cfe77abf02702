(* Theorem B: the n that have one survivor for all lives. *)

Require Export Coprime TameGames.

Section Stable.
Variable k : nat.
Hypothesis Hk : 1 <= k.
Notation p := (k+1).

(* The n that the theorem lists. *)
Definition listed n :=
  exists c d, n = p^c * d /\ (divides d p \/ (gcd d p = 1 /\ d mod k = 1 mod k)).

(** * The listed n are stable *)

(* If d divides p, soldier 0 takes every skip. *)
Lemma T_of_divisor d l : divides d p -> 1 <= l -> T d k l = 0.
Proof.
  intros [h Hp] Hl. rewrite <- (Nat.mul_1_r d), (T_from k Hk (l * (d*1))) by auto.
  rewrite (first_laps_with_factor k Hk d h), below_all; try lia.
  - edestruct (survivor_stands k Hk) as (y & Hy & ->); [easy|]. apply in_seq in Hy. nia.
  - intros y Hy. replace y with 0 by lia.
    apply Nat.ltb_lt, skipped_at_once; auto. apply Nat.mod_0_l. nia.
Qed.

(* Problem 1 covers the other d, and Lemma 5 the powers of p. *)
Lemma listed_is_stable n : 1 <= n -> listed n -> stable n k.
Proof.
  intros Hn (c & d & -> & Hd). assert (1 <= d) by nia. clear Hn.
  induction c as [|c IH]; cbn [Nat.pow].
  - rewrite Nat.mul_1_l. destruct Hd as [Hd|[]]; [|now apply problem1_holds].
    intros l Hl. now rewrite !T_of_divisor.
  - intros l Hl. pose proof (power_positive k c).
    rewrite <- Nat.mul_assoc, !lemma5_holds, IH; auto; nia.
Qed.

(** * Two kinds of n have a second survivor *)

(* While somebody has two lives, the survivor has two himself or is skipped in the coming lap. *)
Lemma survivor_outlasts_lap t label lives xs out two :
  (forall x, In x xs -> 1 <= lives x) -> In two xs -> 2 <= lives two ->
  exists i y, has_rank xs i y /\ survivor k (At t (soldiers label lives xs) out) = label y /\
              (2 <= lives y \/ (t + i) mod p = 0).
Proof.
  intros Halive Hin Htwo.
  set (lives' i := lives (nth i xs 0) + skips p (length xs) (t + i) 1 - 1).
  rewrite soldiers_by_index, <- (survivor_play k Hk (1 * length xs)).
  rewrite (play_laps k Hk _ _ _ _ _ 1 (le_n _) lives')
    by (intros i Hi; specialize (Halive _ (nth_In xs 0 Hi)); unfold lives'; lia).
  edestruct (survivor_stands k Hk) as (i & Hi & ->).
  - destruct (In_nth _ _ 0 Hin) as (i & Hi & <-). intros Hnone.
    apply (@in_nil _ i). rewrite <- Hnone, in_below, Nat.ltb_lt. unfold lives'. lia.
  - apply in_below in Hi as [Hi Hstays%Nat.ltb_lt].
    exists i, (nth i xs 0). repeat split; [now apply nth_error_nth'|].
    revert Hstays. unfold lives'. rewrite skips_one_lap. split_tests; simpl; lia.
Qed.

Section CommonFactor.
Variables g h n1 : nat.
Hypotheses (Hp : p = g*h) (Hg : 2 <= g) (Hh : 2 <= h).

(* In the position of A1 with r = 1 and q = p-g, each multiple of p has one life. Among the first
   p soldiers somebody has none, and somebody has two. *)
Lemma lives_of_second_game : gcd n1 p = 1 -> let c := lives_left k g h n1 1 (p-g) in
  (forall m, c (p*m) = 1) /\ (exists y, y < p /\ c y = 0) /\ (exists y, y < p /\ c y = 2).
Proof.
  intros Hcoprime c. assert (g + h <= p) by nia.
  pose proof (fun y z => lives_left_closed_form k g h n1 Hk Hp Hcoprime 1 (p-g) y z Hh ltac:(lia))
    as Hc. fold c in Hc.
  assert (Hany : forall z, exists y, y < p /\ (z*n1 + y) mod p = 0).
  { intros z. destruct (solution_exists p 1 (z*n1)) as (y & Hy); auto using gcd_1_l; [lia|].
    exists y. now rewrite Nat.mul_1_r, (Nat.add_comm y) in Hy. }
  repeat split.
  - intros m. rewrite (Hc _ 0) by (apply mod_is with m; lia).
    rewrite Nat.mod_0_l, Nat.mod_small by lia. split_tests; simpl; lia.
  - destruct (Hany 1) as (y & Hy & Hz). exists y.
    rewrite (Hc _ _ Hz), !Nat.mod_small by lia. split_tests; simpl; lia.
  - destruct (Hany (p-h)) as (y & Hy & Hz). exists y.
    rewrite (Hc _ _ Hz), (mod_is (p-h) h (g-1) 0), (mod_is _ p 1 (p-h-g)) by nia.
    split_tests; simpl; lia.
Qed.

(* With those lives, soldier gpm is hit and leaves while the soldier with two lives stands. *)
Lemma second_game_has_other_survivor m : gcd n1 p = 1 -> p <= n1 -> divides p (n1 + m) ->
  T (g*n1) k (1 + (p-g) * h) <> g * (p*m).
Proof.
  intros Hcoprime Hlarge Hm. assert (g + h <= p) by nia.
  destruct (reaches_two_lives k g h n1 Hk Hp Hcoprime 1 (p-g) 0)
    as (visits & t & out & Hphase & Hplay); [lia|].
  rewrite Nat.add_0_r in Hplay. rewrite (T_from k Hk visits), Hplay by apply Nat.le_add_r.
  rewrite (mod_is (_ * n1) p n1 0) in Hphase by nia. clear Hplay.
  destruct (lives_of_second_game Hcoprime) as (Hone & (none & ? & Hnone) & (two & ? & Htwo)).
  pose proof (lives_left_periodic k g h n1 Hk Hp Hcoprime 1 (p-g)) as Hperiod.
  set (c := lives_left k g h n1 1 (p-g)) in *. clearbody c.
  destruct (survivor_outlasts_lap t (fun y => g*y) c (below n1 (fun y => 0 <? c y)) out two)
    as (i & y & Hrank & -> & Houtlasts); try lia.
  { now intros x [_ ?%Nat.ltb_lt]%in_below. }
  { rewrite in_below, Nat.ltb_lt. lia. }
  intros ->%Nat.mul_cancel_l; [|lia]. rewrite Hone in Houtlasts.
  destruct Houtlasts as [|Hskipped]; [lia|].
  (* He has i = md soldiers before him, where d is the number left of each p. *)
  apply member_of_rank in Hrank as (_ & _ & Hi).
  rewrite sum_periods in Hi by (intros; now rewrite Hperiod). set (d := sum _ p) in Hi.
  assert (Hd : 0 < d < p).
  { pose proof (count_between (fun x => 0 <? c x) p two none) as Hbetween.
    cbv beta in Hbetween. rewrite Hnone, Htwo in Hbetween. auto. }
  (* A skip would make p divide md, and so d n1. *)
  clearbody d. subst i. apply (no_small_multiple n1 p d Hcoprime Hd), Nat.mod_divide; [lia|].
  apply Nat.mod_divide in Hphase, Hskipped; try lia.
  apply Nat.divide_add_cancel_r in Hskipped; auto.
  apply Nat.divide_add_cancel_r with (m*d); auto.
  replace (m*d + d*n1) with ((n1 + m) * d) by lia. now apply Nat.divide_mul_l.
Qed.

(* The second case of the prose: n1 > 1 is coprime to p, and 1 mod k. *)
Lemma unstable_if_rest_is_coprime :
  2 <= n1 -> gcd n1 p = 1 -> n1 mod k = 1 mod k -> ~ stable (g*n1) k.
Proof.
  intros Hn1 Hcoprime Hmod Hstable.
  destruct (form_exists k Hk n1) as (a & b & m & Ha & Hform & Hm); [lia|].
  rewrite Hform in Hmod. apply form_is_one_mod in Hmod as ->; auto.
  destruct b as [|b]; [simpl in Hform, Hm; nia|]. pose proof (power_positive k b) as Hpower.
  apply (second_game_has_other_survivor m); auto.
  - rewrite Hform. cbn [Nat.pow]. clear - Hpower. nia.
  - exists (p^b + m). rewrite Hform. cbn [Nat.pow]. lia.
  - rewrite Hstable, <- (Hstable (1*h)) by (apply Nat.le_add_r || lia).
    rewrite T_with_factor, Hform, T_of_form; eauto using coprime_to_h; lia.
Qed.

End CommonFactor.

(* With one life, soldier 0 survives only if p divides n or n <= k. *)
Lemma few_if_zero_survives n : 1 <= n -> T n k 1 = 0 -> ~ divides p n -> n <= k.
Proof.
  intros Hn. destruct (form_exists k Hk n Hn) as (a & b & m & Ha & -> & Hm).
  rewrite T_of_form by auto. intros Hzero Hnot. assert (m = 0) as -> by nia.
  destruct b; [simpl; lia|]. destruct Hnot. exists (a * p^b). cbn [Nat.pow]. lia.
Qed.

(* The first case of the prose: if n <= k does not divide p, then with ceil(p/n) lives soldier 0
   does not survive. *)
Lemma zero_loses_if_few n : 1 <= n <= k -> ~ divides n p -> T n k (p/n + 1) <> 0.
Proof.
  intros Hn Hnot Hzero. rewrite <- Nat.mod_divide in Hnot by lia. divide p by n.
  set (u := p/n) in *. clearbody u.
  assert (Hfew : 1 <= u + 1 <= p / gcd n p).
  { destruct (gcd_parts n p) as (_ & _ & _ & Hp & _); [lia|].
    pose proof (Nat.divide_pos_le _ n ltac:(lia) (Nat.gcd_divide_l n p)) as Hg.
    assert (Hu : n*u < p) by lia. clear - Hp Hg Hu. nia. }
  apply (not_a_form k Hk ((u + 1) * n) 0 0); [lia|].
  replace (_ + k*0) with ((u + 1) * n) by (simpl; lia).
  transitivity ((u + 1) * 0); [apply multiple_survives|]; lia.
Qed.

(** * The stable n are listed *)

(* By induction on n, dividing it by g. *)
Lemma stable_is_listed n : 1 <= n -> stable n k -> listed n.
Proof.
  induction n as [n IH] using lt_wf_ind. intros Hn Hstable.
  destruct (Nat.eq_dec (gcd n p) 1) as [Hcoprime|Hfactor].
  { exists 0, n. split; [simpl; lia|]. right. split; auto. now apply problem1_holds. }
  destruct (gcd_parts n p) as (Hg & Hh & Hng & Hp & Hcoprime); [lia|].
  set (g := gcd n p) in *. set (h := p/g) in *. set (n1 := n/g) in *. clearbody n1 h g.
  assert (Hn1 : 1 <= n1 < n) by nia.
  (* By (K1), n1 is stable too, and so it is listed. *)
  assert (Hreduce : forall l, 1 <= l -> g * T n1 k l = T n k 1).
  { intros. rewrite <- (T_with_factor k Hk g h), <- Hng by lia. apply Hstable. nia. }
  destruct (IH n1) as (c & d & Hn1d & Hd); try lia.
  { intros l Hl. apply Nat.mul_cancel_l with g; [lia|]. now rewrite !Hreduce. }
  destruct (Nat.eq_dec h 1) as [->|Hh1].
  { exists (S c), d. split; auto. cbn [Nat.pow]. rewrite Hng, Hn1d. nia. }
  (* n1 is coprime to h > 1, so c = 0. *)
  assert (Hnot_h : forall u, n1 <> h*u).
  { intros u ->. rewrite Nat.gcd_comm, Nat.gcd_mul_diag_l in Hcoprime; lia. }
  destruct c as [|c].
  2: { destruct (Hnot_h (g * p^c * d)). rewrite Hn1d. cbn [Nat.pow]. rewrite Hp at 1. lia. }
  rewrite Nat.mul_1_l in Hn1d. subst d.
  destruct (Nat.eq_dec (p mod n) 0) as [Hdivides|Hnot]; rewrite Nat.mod_divide in * by lia.
  { exists 0, n. split; [simpl; lia|auto]. }
  exfalso. assert (n1 <> 1) by (intros ->; apply Hnot; exists h; lia).
  destruct Hd as [Hd|[Hd Hmod]].
  - assert (Hzero : T n k 1 = 0) by (rewrite <- (Hreduce 1), T_of_divisor; auto).
    apply (zero_loses_if_few n); auto; [|rewrite Hstable; lia].
    split; auto. apply few_if_zero_survives; auto. intros [u Hu].
    apply (Hnot_h u), Nat.mul_cancel_l with g; [lia|]. rewrite <- Hng, Hu, Hp. lia.
  - apply (unstable_if_rest_is_coprime g h n1); try lia. now rewrite <- Hng.
Qed.

End Stable.

Theorem theoremB_holds : theoremB.
Proof. intros n k p Hn Hk. split; [apply stable_is_listed|apply listed_is_stable]; auto. Qed.
