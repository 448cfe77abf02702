(* Reductions to smaller games: (K1), Lemmas 5 and 6, (K2) and problem 3. *)

Require Export Laps.

Section Reductions.
Variable k : nat.
Hypothesis Hk : 1 <= k.
Notation p := (k+1).

(* With h lives or more, the multiples of g leave last, as n soldiers with unequal lives would. *)
Lemma order_with_factor g h n r q0 : p = g*h -> gcd n h = 1 -> 1 <= q0 ->
  order (g*n) k (r + q0*h) =
  below (g*n) (fun x => 0 <? x mod g) ++
  map (fun y => g*y) (final_order k
    (At (r*g*n) (soldiers (fun y => y) (fun y => skips h n y r + q0) (seq 0 n)) [])).
Proof.
  intros Hp Hcoprime Hq0.
  rewrite (order_from k Hk ((r + q0*h) * (g*n))), first_laps_with_many_lives by nia.
  rewrite soldiers_relabel. apply final_order_relabel; auto.
  apply congruent_by with 0 (q0*n); rewrite ?Hp; lia.
Qed.

(* (K1), with the factors of n and p named. *)
Lemma T_with_factor g h n c : p = g*h -> gcd n h = 1 -> 1 <= n -> 1 <= c ->
  T (g*n) k (c*h) = g * T n k c.
Proof.
  intros Hp Hcoprime Hn Hc. change (c*h) with (0 + c*h).
  rewrite (T_from k Hk ((0 + c*h) * (g*n))), (T_from k Hk 0 n) by nia.
  rewrite (first_laps_with_many_lives k Hk g h n 0 c), soldiers_relabel by auto.
  apply (survivor_relabel k Hk (fun y => g*y)).
  - destruct n; [lia|easy].
  - apply congruent_by with 0 (c*n); nia.
Qed.

(* Lemma 6, as adding a multiple of k to the lives. *)
Lemma order_add_cycles n l c : gcd n p = 1 -> 1 <= l -> order n k (l + c*k) = order n k l.
Proof.
  intros. rewrite !(order_from k Hk 0) by lia.
  now apply (final_order_cycles k Hk (fun x => x) (fun _ => l)).
Qed.

(* The multiples of p below N, as a list. *)
Lemma multiples_below N :
  below N (fun x => x mod p =? 0) = map (fun y => p*y) (seq 0 (skips p 1 0 N)).
Proof.
  induction N as [|N IH]; auto.
  rewrite below_succ, IH. unfold skips at 2. cbn [sum]. fold (skips p 1 0 N).
  rewrite Nat.mul_1_r, Nat.add_0_r.
  destruct (Nat.eqb_spec (N mod p) 0) as [Hmultiple|]; cbn [one_if].
  - rewrite seq_app, map_app. do 2 f_equal. simpl. f_equal.
    rewrite skips_from_start, Hmultiple by lia. divide N by p. split_tests; simpl; lia.
  - now rewrite Nat.add_0_r, app_nil_r.
Qed.

(* The first lap of the one-life game of N soldiers leaves the multiples of p. *)
Lemma one_life_first_lap N : exists out,
  play k (1*N) (start N 1) =
  At N (relabel (fun y => p*y) (soldiers (fun y => y) (fun _ => 1) (seq 0 (skips p 1 0 N)))) out.
Proof.
  eexists. rewrite first_laps, Nat.mul_1_l by auto. f_equal.
  rewrite (below_ext _ _ (fun x => x mod p =? 0))
    by (intros; rewrite skips_one_lap; now destruct (_ =? _)).
  rewrite (soldiers_ext _ _ (fun _ => 1)).
  - rewrite multiples_below. unfold relabel, soldiers. now rewrite !map_map.
  - intros x [_ Hx]%in_below. now rewrite skips_one_lap, Hx.
Qed.

(* The idea of problem 3 and Corollary A2. If ceil(N/p) soldiers have one life each, N visits into
   the pattern, then they stand as in the one-life game of N soldiers after its first lap. *)
Lemma survivor_of_one_life_set N t label lives xs out :
  1 <= N -> t mod p = N mod p -> (forall x, In x xs -> lives x = 1) -> length xs = skips p 1 0 N ->
  exists y, survivor k (At t (soldiers label lives xs) out) = label y /\
            has_rank xs (T N k 1 / p) y.
Proof.
  intros HN Hphase Hlives Hlength.
  assert (Hsome : seq 0 (length xs) <> []).
  { pose proof (skipped_at_once p 1 0 N (Nat.mod_0_l p ltac:(lia)) HN).
    destruct (length xs); [lia|easy]. }
  set (q := soldiers (fun y => y) (fun _ => 1) (seq 0 (length xs))).
  assert (Hq : q <> []) by now intros ?%map_eq_nil.
  destruct (survivor_stands k Hk N (fun y => y) (fun _ => 1) _ [] Hsome) as (i & Hi%in_seq & Hwins).
  fold q in Hwins. exists (nth i xs 0). split.
  - rewrite (soldiers_ext _ _ (fun _ => 1)), soldiers_by_index, soldiers_relabel by auto.
    fold q. now rewrite (survivor_relabel k Hk _ N), Hwins.
  - rewrite (T_from k Hk (1*N)) by auto. destruct (one_life_first_lap N) as [out' ->].
    rewrite <- Hlength. fold q.
    rewrite (survivor_relabel k Hk _ N), Hwins, div_mul_left by (auto; lia).
    apply nth_error_nth'. lia.
Qed.

(* (K2), with the set S described by counts of skips. *)
Lemma rank_of_survivor n l : 1 <= n -> 1 <= l <= p / gcd n p ->
  has_rank (below n (fun x => 0 <? skips p n x l)) (T (l*n) k 1 / p) (T n k l).
Proof.
  intros Hn [Hl Hfew]. rewrite (T_from k Hk (l*n) n), first_laps by auto.
  edestruct (survivor_of_one_life_set (l*n)) as (y & -> & Hrank); eauto; try nia.
  - intros x [_ Hx%Nat.ltb_lt]%in_below. pose proof (skipped_at_most_once p n x l). lia.
  - rewrite length_below, count_skipped by lia. apply (skips_total p n 0).
Qed.

End Reductions.

Theorem K1_holds : K1.
Proof.
  intros n k l p g h Hn Hk Hl [c ->].
  destruct (gcd_parts n p) as (Hg & Hh & Hng & Hpg & Hcoprime); [lia|].
  fold g h in Hg, Hh, Hng, Hpg, Hcoprime.
  rewrite Nat.div_mul, <- (T_with_factor k Hk g h), <- Hng; auto; nia.
Qed.

Theorem lemma5_holds : lemma5.
Proof.
  intros n k l p Hn Hk Hl.
  rewrite <- (T_with_factor k Hk p 1), Nat.mul_1_r; auto using gcd_1_r. lia.
Qed.

Theorem lemma5_order_holds : lemma5_order.
Proof.
  intros n k l p Hk Hl. replace l with (0 + l*1) at 1 by lia.
  rewrite order_with_factor, (order_from k Hk 0); auto using gcd_1_r. lia.
Qed.

Theorem lemma6_holds : lemma6.
Proof.
  assert (Hordered : forall n k l l', 1 <= k -> 1 <= l <= l' -> gcd n (k+1) = 1 ->
    l mod k = l' mod k -> order n k l = order n k l').
  { intros n k l l' Hk Hl Hcoprime Hsame. divide l by k. divide l' by k.
    rewrite <- (order_add_cycles k Hk n l (l'/k - l/k)) by lia. f_equal. nia. }
  intros n k l l' p. intros. destruct (Nat.le_ge_cases l l'); [|symmetry]; apply Hordered; auto.
Qed.

Theorem K2_holds : K2.
Proof.
  intros n k l p g h Hn Hk Hl. unfold set_S.
  erewrite below_ext; [now apply rank_of_survivor|]. intros. apply some_below_count.
Qed.

Theorem problem3_holds : problem3.
Proof.
  intros n k l p Hn Hl Hcoprime. subst p. apply K2_holds; rewrite ?Hcoprime, ?Nat.div_1_r; lia.
Qed.
