(* Theorems 1 and 3, by the paper's induction: one round turns n + k soldiers into n. *)

Require Export Reductions.

(* Adds c to each member of a range. *)
Lemma seq_add c n : forall a, map (fun y => y + c) (seq a n) = seq (a + c) n.
Proof. induction n as [|n IH]; simpl; intros; now rewrite ?IH. Qed.

(* The ranks in a list that begins 1, 2, .., c. *)
Lemma rank_in_range c i rest : i < c -> has_rank (seq 1 c ++ rest) i (1 + i).
Proof.
  intros. unfold has_rank.
  rewrite nth_error_app1, (nth_error_nth' _ 0), seq_nth; rewrite ?seq_length; auto.
Qed.

Section OneLife.
Variable k : nat.
Hypothesis Hk : 1 <= k.
Notation p := (k+1).
Notation with_one_life := (map (fun x : nat => (x, 1))).

(** * One round *)

(* The first visit sends soldier 0 to the back. *)
Lemma order_after_first_skip n :
  order (S n) k 1 = final_order k (At 1 (with_one_life (seq 1 n ++ [0])) []).
Proof. rewrite (order_from k Hk 1) by auto. simpl. now rewrite Nat.mod_0_l, map_app by lia. Qed.

(* With k soldiers or fewer, there is no second skip. *)
Lemma order_of_few n : n < k -> order (S n) k 1 = seq 1 n ++ [0].
Proof.
  intros. rewrite order_after_first_skip, <- (app_nil_r (with_one_life _)).
  erewrite <- final_order_play, play_hits; auto.
  rewrite app_length, seq_length. simpl length. intros. rewrite Nat.mod_small; lia.
Qed.

(* The label, before a round, of the soldier who is y of 0..n after it. *)
Definition old_label n y := if y =? n then 0 else y + p.

(* Soldiers 1..k leave, and the rest play the smaller game. *)
Lemma order_by_round n :
  order (S n + k) k 1 = seq 1 k ++ map (old_label n) (order (S n) k 1).
Proof.
  replace (S n + k) with (S (k + n)) by lia.
  rewrite order_after_first_skip, seq_app, <- app_assoc, map_app.
  erewrite <- final_order_play, play_hits; auto; rewrite seq_length;
    [|intros; rewrite Nat.mod_small; lia].
  rewrite (order_from k Hk 0) by auto. unfold play, Nat.iter, nat_rect, start.
  rewrite <- (final_order_relabel k Hk _ 0 (1 + k)) by (apply congruent_by with 0 1; lia).
  do 2 f_equal. unfold relabel. rewrite map_map, seq_S, !map_app. cbn [map fst snd]. f_equal.
  - replace (1 + k) with (0 + p) by lia. rewrite <- seq_add, map_map.
    apply map_ext_in. intros y ?%in_seq. unfold old_label. split_tests; auto; lia.
  - unfold old_label. split_tests; auto; lia.
Qed.

(* What a round does to the survivor, and to any other place. *)
Lemma T_by_round n : T (S n + k) k 1 = old_label n (T (S n) k 1).
Proof.
  unfold T. rewrite order_by_round, (order_from k Hk 0) by auto.
  destruct (final_order_ends k Hk 0 (queue (start (S n) 1))) as [others Hends]; [easy|].
  change (At 0 _ []) with (play k 0 (start (S n) 1)) in Hends.
  rewrite Hends, map_app, app_assoc. cbn [map]. now rewrite !last_last.
Qed.

Lemma rank_by_round n i x :
  has_rank (order (S n) k 1) i x -> has_rank (order (S n + k) k 1) (k + i) (old_label n x).
Proof.
  unfold has_rank. intros. rewrite order_by_round, nth_error_app2; rewrite seq_length; [|lia].
  apply map_nth_error. now replace (k + i - k) with i by lia.
Qed.

(** * Theorem 1 *)

(* The case m = 0, by Lemma 5. *)
Lemma T_of_power a b : 1 <= a <= k -> T (a * p^b) k 1 = 0.
Proof.
  intros Ha. induction b as [|b IH]; cbn [Nat.pow].
  - replace (a*1) with (S (a-1)) by lia. unfold T. rewrite order_of_few by lia. apply last_last.
  - replace (a * (p * p^b)) with (p * (a * p^b)) by lia. pose proof (power_positive k b).
    rewrite lemma5_holds, IH; nia.
Qed.

(* Theorem 1, with "b is as large as possible" written as m < a p^b. *)
Lemma T_of_form a b m : 1 <= a <= k -> m < a * p^b -> T (a * p^b + k*m) k 1 = p*m.
Proof.
  intros Ha. induction m as [|m IH]; intros Hm.
  - rewrite !Nat.mul_0_r, Nat.add_0_r. now apply T_of_power.
  - replace (a * p^b + k * S m) with (S (a * p^b + k*m - 1) + k) by lia. rewrite T_by_round.
    replace (S (a * p^b + k*m - 1)) with (a * p^b + k*m) by lia.
    rewrite IH by lia. unfold old_label. split_tests; lia.
Qed.

(* Every n has that form. *)
Lemma form_exists n : 1 <= n -> exists a b m, 1 <= a <= k /\ n = a * p^b + k*m /\ m < a * p^b.
Proof.
  induction n as [n IH] using lt_wf_ind. intros Hn.
  destruct (le_lt_dec n k); [exists n, 0, 0; simpl; lia|].
  destruct (IH (n-k)) as (a & b & m & Ha & Hform & Hm); try lia.
  destruct (Nat.eq_dec (S m) (a * p^b)).
  - exists a, (S b), 0. cbn [Nat.pow]. nia.
  - exists a, b, (S m). lia.
Qed.

(** * Theorem 3, with ranks counted from 0 *)

(* The soldiers who are hit in the first lap. *)
Lemma rank_of_non_multiple m : forall n s, 1 <= s <= k -> p*m + s < n ->
  has_rank (order n k 1) (k*m + s - 1) (p*m + s).
Proof.
  induction m as [|m IH]; intros n s Hs Hn.
  - replace (p*0 + s) with (1 + (k*0 + s - 1)) by lia. destruct (le_lt_dec n k).
    + replace n with (S (n-1)) by lia. rewrite order_of_few by lia. apply rank_in_range. lia.
    + replace n with (S (n-k-1) + k) by lia. rewrite order_by_round. apply rank_in_range. lia.
  - replace n with (S (n-k-1) + k) by lia.
    replace (k * S m + s - 1) with (k + (k*m + s - 1)) by lia.
    replace (p * S m + s) with (old_label (n-k-1) (p*m + s))
      by (unfold old_label; split_tests; lia).
    apply rank_by_round, IH; lia.
Qed.

(* The soldiers who are skipped in it. *)
Lemma rank_of_multiple n : forall m a b, p*m < n -> n = k*m + a * p^b -> a mod p <> 0 ->
  exists i, i + a/p + 1 = n /\ has_rank (order n k 1) i (p*m).
Proof.
  induction n as [n IH] using lt_wf_ind. intros m a b Hm Hform Ha.
  divide a by p. pose proof (power_positive k b). destruct (le_lt_dec n k).
  { (* Only soldier 0 is skipped, and he leaves last. *)
    assert (m = 0) as -> by nia. exists (n-1). rewrite Nat.div_small by nia. split; [lia|].
    replace n with (S (n-1)) at 1 by lia. unfold has_rank.
    rewrite order_of_few, nth_error_app2; rewrite ?seq_length, ?Nat.sub_diag, ?Nat.mul_0_r;
      auto; lia. }
  assert (exists top, n = S top + k) as [top Hn] by (exists (n-k-1); lia).
  enough (exists i y, i + a/p = top /\ has_rank (order (S top) k 1) i y /\ old_label top y = p*m)
    as (i & y & Hi & Hrank & <-).
  { exists (k + i). split; [lia|]. rewrite Hn. now apply rank_by_round. }
  destruct m as [|m]; [destruct b as [|b]; cbn [Nat.pow] in Hform|].
  - (* Soldier 0 gets a label that p does not divide. *)
    assert (1 <= a/p) by nia. exists (k * (a/p - 1) + a mod p - 1), (p * (a/p - 1) + a mod p).
    split; [nia|]. split; [apply rank_of_non_multiple; nia|].
    unfold old_label. split_tests; nia.
  - (* Soldier 0 gets the label pc. *)
    pose proof (power_positive k b).
    assert (exists c, a * p^b = S c) as [c Hc] by (exists (a * p^b - 1); nia).
    assert (n = p * S c) by (rewrite <- Hc; lia).
    destruct (IH (S top) ltac:(lia) c a b) as (i & Hi & Hrank); try lia.
    exists i, (p*c). repeat split; auto; unfold old_label; split_tests; lia.
  - (* Any other soldier's label falls by p. *)
    destruct (IH (S top) ltac:(lia) m a b) as (i & Hi & Hrank); try lia.
    exists i, (p*m). repeat split; auto; unfold old_label; split_tests; lia.
Qed.

End OneLife.

Theorem theorem1_holds : theorem1.
Proof.
  intros n k a b m p -> Ha Hlargest. apply T_of_form; try lia. fold p.
  destruct (le_lt_dec (a * p^b) m); auto.
  (* Otherwise b+1 would do as well. *)
  enough (S b <= b) by lia. apply (Hlargest _ (m - a * p^b)). cbn [Nat.pow].
  replace m with (a * p^b + (m - a * p^b)) at 1 by lia.
  generalize (p^b) (m - a * p^b). unfold p. lia.
Qed.

Theorem theorem3a_holds : theorem3a.
Proof.
  intros n k x m s p Hx -> Hs. replace (p*m + s - m) with (k*m + s) by lia.
  split; [lia|]. apply rank_of_non_multiple; lia.
Qed.

Theorem theorem3b_holds : theorem3b.
Proof.
  intros n k x m a b p Hk Hx -> Hform Ha.
  destruct (rank_of_multiple k Hk n m a b) as (i & Hi & Hrank); auto. fold p in Hi.
  split; [lia|]. now replace (n - a/p - 1) with i by lia.
Qed.
