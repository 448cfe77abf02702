(* Theorem A1 and Corollary A2, and why prime powers are tame. *)

Require Export Reductions.

(* As y runs through p consecutive numbers, z(y) = -y/n mod p takes each remainder once. *)
Lemma sum_over_solutions f p n z y0 : gcd n p = 1 ->
  (forall y, z y < p /\ (z y * n + y) mod p = 0) ->
  sum (fun i => f (z (y0 + i))) p = sum f p.
Proof.
  intros Hcoprime Hz.
  rewrite (sum_ext _ (fun i => sum (fun j => f j * one_if ((i*1 + (j*n + y0)) mod p =? 0)) p)).
  - rewrite sum_swap. apply sum_ext. intros j Hj. rewrite sum_scale.
    fold (skips p 1 (j*n + y0) p). rewrite skips_in_one_cycle; auto using gcd_1_l; lia.
  - intros i Hi. destruct (Hz (y0 + i)) as [Hbelow Hsolves].
    rewrite (sum_ext _ (fun j => f j * one_if (j =? z (y0 + i)))), sum_pick.
    + split_tests; simpl; lia.
    + intros j Hj. replace (i*1 + (j*n + y0)) with (j*n + (y0 + i)) by lia.
      rewrite (solution_unique p n _ (z (y0 + i))), !Nat.mod_small; auto; lia.
Qed.

(** * The position, for g n1 soldiers with r + (q + ck)h lives *)

Section Factors.
Variables k g h n1 : nat.
Notation p := (k+1).
Hypothesis Hk : 1 <= k.
Hypothesis Hp : p = g*h.
Hypothesis Hcoprime : gcd n1 p = 1.

(* c(y), as two counts of skips: in the r odd laps of the start, and in the last q laps. *)
Definition lives_left r q y := skips h n1 y r + skips p n1 (r*g*n1 + y) q.

(* The hypothesis that the lemmas on a common factor need. *)
Lemma coprime_to_h : gcd n1 h = 1.
Proof. apply coprime_divisor with p; auto. now exists g. Qed.

(* Play the first l laps, then c cycles, then q laps. *)
Lemma reaches_two_lives r q c : 1 <= q -> exists visits t out,
  t mod p = ((r*g + q) * n1) mod p /\
  play k visits (start (g*n1) (r + (q + c*k) * h)) =
  At t (soldiers (fun y => g*y) (lives_left r q) (below n1 (fun y => 0 <? lives_left r q y))) out.
Proof.
  intros Hq. set (t := (r + (q + c*k) * h) * (g*n1) + c * (p*n1)).
  set (rounds := (q + c*k) * n1 + c*n1).
  assert (Ht : t = r*g*n1 + rounds * p) by (unfold t, rounds; rewrite Hp; lia).
  exists (t + q*n1), (t + q*n1). eexists. split; [apply congruent_by with 0 rounds; lia|].
  unfold t at 1. rewrite !play_add, first_laps_with_many_lives; auto using coprime_to_h; [|lia].
  rewrite (soldiers_ext _ _ (fun y => (skips h n1 y r + q) + c*k)) by (intros; lia).
  rewrite (play_cycles k Hk _ (fun y => skips h n1 y r + q)) by (intros; lia).
  apply play_laps; auto. intros y _. fold t. unfold lives_left.
  rewrite (skips_phase p n1 (t + y) (r*g*n1 + y)); try lia.
  apply congruent_by with 0 rounds; lia.
Qed.

(* The two counts are the two brackets of c(y). *)
Lemma lives_left_closed_form r q y z : r < h -> q < p -> (z*n1 + y) mod p = 0 ->
  lives_left r q y = one_if (z mod h <? r) + one_if ((z + p - r*g) mod p <? q).
Proof.
  intros Hr Hq Hz. assert (1 <= g /\ r*g <= p) as [] by nia. unfold lives_left.
  rewrite (skips_closed_form h n1 y z), (skips_closed_form p n1 _ (z + p - r*g));
    auto using coprime_to_h; try lia.
  - now rewrite !Nat.div_small, (Nat.mod_small r), (Nat.mod_small q).
  - etransitivity; [|exact Hz]. apply congruent_by with 0 n1; [lia|].
    replace (z*n1 + y + n1*p) with ((z + p) * n1 + y) by lia. rewrite Nat.mul_sub_distr_r. nia.
  - apply mod_factor with g; try lia. now rewrite (Nat.mul_comm h), <- Hp.
Qed.

(* The lives add up to ceil(W n1 / p). *)
Lemma lives_left_total r q : sum (lives_left r q) n1 = skips p 1 0 ((r*g + q) * n1).
Proof.
  assert (1 <= g /\ 1 <= h) as [] by nia. unfold lives_left.
  rewrite sum_add, skips_total, Nat.mul_add_distr_r, skips_split.
  f_equal; [|f_equal; lia].
  transitivity (skips h 1 0 (r*n1)); [apply (skips_total h n1 0)|].
  rewrite !skips_from_start, Hp by lia. replace (r*g*n1) with (g * (r*n1)) by lia.
  rewrite Nat.div_mul_cancel_l, Nat.mul_mod_distr_l by lia.
  do 2 f_equal. split_tests; auto; nia.
Qed.

(* They repeat with period p. *)
Lemma lives_left_periodic r q y : lives_left r q (p + y) = lives_left r q y.
Proof.
  assert (1 <= h) by nia. unfold lives_left. f_equal; apply skips_phase; try lia.
  - apply congruent_by with 0 g; lia.
  - apply congruent_by with 0 1; lia.
Qed.

End Factors.

(** * The same in the symbols of Statements.v *)

Section Symbols.
Variables n k l : nat.
Hypothesis Htame : Tame.is_tame n k l.
Notation p := (k+1).
Notation g := (Tame.g n k).
Notation h := (Tame.h n k).
Notation n1 := (Tame.n1 n k).
Notation r := (Tame.r n k l).
Notation q := (Tame.q n k l).
Notation z := (Tame.z n k).
Notation c := (Tame.c n k l).
Notation W := (Tame.W n k l).
Notation M := (Tame.M n k l).

(* What the definitions and the hypothesis say, without divisions. *)
Lemma tame_facts :
  1 <= k /\ p = g*h /\ gcd n1 p = 1 /\ n = g*n1 /\ 1 <= n1 /\ r < h /\ 1 <= q <= k /\
  exists cycles, l = r + (q + cycles*k) * h.
Proof.
  destruct Htame as (Hg & Hq0 & Hr & Hcoprime).
  destruct (gcd_parts n p) as (_ & Hh & Hn & Hp & _); [lia|].
  change (1 <= h) in Hh. change (n = g*n1) in Hn. change (p = g*h) in Hp. unfold Tame.p in *.
  divide l by h. divide (Tame.q0 n k l - 1) by k.
  repeat split; auto; unfold Tame.q; try lia.
  - destruct n1; simpl in Hcoprime; lia.
  - exists ((Tame.q0 n k l - 1) / k). replace (_ + 1 + _) with (Tame.q0 n k l) by lia.
    unfold Tame.r, Tame.q0. lia.
Qed.

(* z(y) is the solution that it is meant to be, and not the default of "hd". *)
Lemma z_solves y : z y < p /\ (z y * n1 + y) mod p = 0.
Proof.
  destruct tame_facts as (_ & _ & Hcoprime & _).
  destruct (solution_exists p n1 y) as (j & Hj); try lia.
  rewrite <- Nat.eqb_eq in Hj |- *. rewrite <- (in_below _ (fun j => (j*n1 + y) mod p =? 0)) in *.
  unfold Tame.z, Tame.p. destruct (below _ _); simpl in *; tauto.
Qed.

(* Joins the two sections. *)
Lemma c_is_lives_left y : c y = lives_left k g h n1 r q y.
Proof.
  destruct tame_facts as (Hk & Hp & Hcoprime & _ & _ & Hr & Hq & _).
  symmetry. apply lives_left_closed_form; try lia. apply z_solves.
Qed.

(* Theorem A1: the position. *)
Lemma reaches_A1_position : exists visits t out,
  t mod p = (W * n1) mod p /\
  play k visits (start n l) = At t (soldiers (fun y => g*y) c (below n1 (fun y => 0 <? c y))) out.
Proof.
  destruct tame_facts as (Hk & Hp & Hcoprime & Hn & _ & _ & Hq & cycles & Hl).
  destruct (reaches_two_lives k g h n1 Hk Hp Hcoprime r q cycles)
    as (visits & t & out & Hphase & Hplay); [lia|].
  exists visits, t, out. split; auto. rewrite <- Hn, <- Hl in Hplay. rewrite Hplay. f_equal.
  erewrite below_ext; [apply soldiers_ext|]; intros; cbv beta; now rewrite c_is_lives_left.
Qed.

(* Theorem A1: the twos. They are the z in rg..W-1 with z mod h < r. *)
Lemma count_twos y0 : count (fun i => c (y0 + i) =? 2) p = M.
Proof.
  destruct tame_facts as (Hk & Hp & Hcoprime & _ & _ & Hr & Hq & _). assert (r*g <= p) by nia.
  set (is_two j := one_if (j mod h <? r) * one_if ((j + p - r*g) mod p <? q)).
  rewrite (sum_ext _ (fun i => is_two (z (y0 + i))))
    by (intros; unfold is_two, Tame.c, Tame.p; now do 2 destruct (_ <? _)).
  rewrite (sum_over_solutions is_two _ n1), <- (sum_shift is_two _ (r*g)); auto using z_solves.
  - unfold Tame.M, Tame.F, Tame.W.
    rewrite <- !count_small_remainders, (sum_split _ (r*g)) by auto.
    replace p with (q + (p - q)) by lia. rewrite sum_split.
    rewrite (sum_ext _ (fun x => one_if ((r*g + x) mod h <? r)) q).
    + rewrite (sum_ext _ (fun _ => 0) (p - q)), sum_const; [lia|].
      intros x Hx. unfold is_two. rewrite (mod_is _ p 1 (q + x)) by lia. split_tests; simpl; lia.
    + intros x Hx. unfold is_two. rewrite (mod_is _ p 1 x) by lia. split_tests; simpl; lia.
  - intros x. unfold is_two. f_equal; do 2 f_equal.
    + apply congruent_by with 0 g; lia.
    + apply congruent_by with 0 1; lia.
Qed.

(* c(y) is the sum of two brackets. *)
Lemma c_at_most_two y : c y <= 2.
Proof. unfold Tame.c. do 2 destruct (_ <? _); simpl; lia. Qed.

(* With M = 0 nobody has two lives. *)
Lemma c_at_most_one y : M = 0 -> c y <= 1.
Proof.
  intros HM. pose proof (term_le_sum (fun i => one_if (c (y + i) =? 2)) p 0) as Hterm.
  rewrite count_twos, HM, Nat.add_0_r in Hterm.
  pose proof (c_at_most_two y). revert Hterm. split_tests; simpl; lia.
Qed.

End Symbols.

Theorem theoremA1_position_holds : theoremA1_position.
Proof.
  intros n k l Htame. destruct (reaches_A1_position n k l Htame) as (visits & t & out & ? & Hplay).
  exists visits. change (after visits n k l) with (play k visits (start n l)). now rewrite Hplay.
Qed.

Theorem theoremA1_twos_holds : theoremA1_twos.
Proof. intros n k l Htame y. rewrite length_below. now apply count_twos. Qed.

Theorem corollaryA2_holds : corollaryA2.
Proof.
  intros n k l Htame HM.
  destruct (tame_facts n k l Htame) as (Hk & Hp & Hcoprime & _ & Hn1 & _ & Hq & cycles & Hl).
  destruct (reaches_A1_position n k l Htame) as (visits & t & out & Hphase & Hplay).
  pose proof (fun y => c_at_most_one n k l Htame y HM) as Hone.
  rewrite (T_from k Hk visits n), Hplay by (destruct Htame; lia).
  rewrite (below_ext _ _ (fun y => Tame.c n k l y =? 1))
    by (intros y _; specialize (Hone y); split_tests; auto; lia).
  apply (survivor_of_one_life_set k Hk _ t (fun y => Tame.g n k * y)); auto; unfold Tame.W.
  - nia.
  - now intros y [_ ?%Nat.eqb_eq]%in_below.
  - rewrite length_below, <- (lives_left_total k _ _ _ Hk Hp Hcoprime).
    apply sum_ext. intros y _. rewrite <- c_is_lives_left by auto.
    specialize (Hone y). split_tests; simpl; lia.
Qed.

Theorem prime_powers_are_tame_holds : prime_powers_are_tame.
Proof.
  intros n u e p g [_ Hprime] Hg.
  destruct (gcd_parts n p) as (_ & _ & _ & Hp & Hcoprime); [lia|]. fold g in Hp, Hcoprime.
  destruct (Hprime (gcd (n/g) u) (Nat.gcd_divide_r _ _)) as [Hone|Hu]; [now apply coprime_power|].
  (* If u divided n1, then h would be coprime to u and divide a power of it, so h would be 1. *)
  enough (p/g = 1) by nia.
  rewrite <- (Nat.gcd_diag (p/g)) at 1. apply coprime_divisor with p; [|now exists g].
  apply coprime_power, coprime_divisor with (n/g); [now rewrite Nat.gcd_comm|].
  rewrite <- Hu. apply Nat.gcd_divide_l.
Qed.
