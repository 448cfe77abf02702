(* Finite sums, and the sizes and ranks of the sets "below n test". *)

Require Export Arithmetic.

(** * Sums *)

(* f(0) + .. + f(n-1). *)
Fixpoint sum f n := match n with 0 => 0 | S n => sum f n + f n end.

(* How many x < n pass a test. *)
Notation count test n := (sum (fun x => one_if (test x)) n) (only parsing).

(* Sums are compared term by term. *)
Lemma sum_ext f g n : (forall x, x < n -> f x = g x) -> sum f n = sum g n.
Proof. induction n as [|n IH]; simpl; intros Heq; auto. rewrite IH, Heq; auto. Qed.

Lemma sum_le f g n : (forall x, x < n -> f x <= g x) -> sum f n <= sum g n.
Proof. induction n; simpl; intros; [|apply Nat.add_le_mono]; auto. Qed.

(* Sums are linear. *)
Lemma sum_const c n : sum (fun _ => c) n = n*c.
Proof. induction n; simpl; lia. Qed.

Lemma sum_add f g n : sum (fun x => f x + g x) n = sum f n + sum g n.
Proof. induction n; simpl; lia. Qed.

Lemma sum_scale c f n : sum (fun x => c * f x) n = c * sum f n.
Proof. induction n; simpl; lia. Qed.

(* Cuts a sum after its first a terms. *)
Lemma sum_split f a b : sum f (a + b) = sum f a + sum (fun x => f (a + x)) b.
Proof. induction b; rewrite ?Nat.add_0_r, ?Nat.add_succ_r; simpl; lia. Qed.

(* Exchanges the order of a double sum. *)
Lemma sum_swap f a b :
  sum (fun x => sum (f x) b) a = sum (fun y => sum (fun x => f x y) a) b.
Proof. induction a; simpl; [rewrite sum_const|rewrite sum_add]; lia. Qed.

(* A sum is at least any of its terms. *)
Lemma term_le_sum f n x : x < n -> f x <= sum f n.
Proof. induction 1; simpl; lia. Qed.

(* A factor that is 1 at z and 0 elsewhere picks out one term. *)
Lemma sum_pick f z m : sum (fun j => f j * one_if (j =? z)) m = f z * one_if (z <? m).
Proof. induction m as [|m IH]; cbn [sum]; rewrite ?IH; split_tests; subst; simpl; lia. Qed.

(* The sum over one period does not depend on where it starts. *)
Lemma sum_shift f m a : (forall x, f (m + x) = f x) -> sum (fun i => f (a + i)) m = sum f m.
Proof.
  intros Hperiod. pose proof (sum_split f a m) as Hsplit.
  rewrite Nat.add_comm, sum_split, (sum_ext (fun x => f (m + x)) f) in Hsplit by auto. lia.
Qed.

(* The sum over c periods. *)
Lemma sum_periods f m c : (forall x, f (m + x) = f x) -> sum f (m*c) = c * sum f m.
Proof.
  intros Hperiod. induction c; [now rewrite Nat.mul_0_r|].
  rewrite Nat.mul_succ_r, sum_split, sum_shift; auto; lia.
Qed.

(* If one x < n passes a test and another fails it, the count is neither 0 nor n. *)
Lemma count_between test n passes fails :
  passes < n -> fails < n -> test passes = true -> test fails = false -> 0 < count test n < n.
Proof.
  intros Hp Hf Hpasses Hfails.
  pose proof (term_le_sum (fun x => one_if (test x)) n passes Hp) as Hsome.
  pose proof (term_le_sum (fun x => one_if (negb (test x))) n fails Hf) as Hnot_all.
  pose proof (sum_add (fun x => one_if (test x)) (fun x => one_if (negb (test x))) n) as Htotal.
  rewrite (sum_ext _ (fun _ => 1)), sum_const in Htotal by (intros x _; now destruct (test x)).
  cbv beta in *. rewrite Hpasses in Hsome. rewrite Hfails in Hnot_all. simpl in *. lia.
Qed.

(* How many i < j have the remainder z. *)
Lemma count_remainder m z j : z < m ->
  count (fun i => i mod m =? z) j = j/m + one_if (z <? j mod m).
Proof.
  intros. induction j as [|j IH]; cbn [sum].
  - now rewrite Nat.div_0_l, Nat.mod_0_l by lia.
  - rewrite IH. pose proof (div_mod_succ j m). split_tests; simpl; lia.
Qed.

(* How many i < x have a remainder below r. This is the F of Theorem A1. *)
Lemma count_small_remainders h r x : r < h ->
  count (fun i => i mod h <? r) x = r * (x/h) + min (x mod h) r.
Proof.
  intros. induction x as [|x IH]; cbn [sum].
  - rewrite Nat.div_0_l, Nat.mod_0_l; lia.
  - rewrite IH. destruct (div_mod_succ x h) as [(-> & -> & ?)|(-> & -> & ?)];
      split_tests; cbn [one_if]; lia.
Qed.

(** * The x < n that pass a test *)

(* Filters that keep everything, or nothing. *)
Lemma filter_all (test : nat -> bool) xs :
  (forall x, In x xs -> test x = true) -> filter test xs = xs.
Proof. induction xs as [|x xs IH]; simpl; intros Hall; auto. rewrite Hall, IH; auto. Qed.

Lemma filter_none (test : nat -> bool) xs :
  (forall x, In x xs -> test x = false) -> filter test xs = [].
Proof. induction xs as [|x xs IH]; simpl; intros Hnone; auto. rewrite Hnone, IH; auto. Qed.

Lemma below_all n test : (forall x, x < n -> test x = true) -> below n test = seq 0 n.
Proof. intros Hall. apply filter_all. intros x ?%in_seq. apply Hall. lia. Qed.

Lemma below_none n test : (forall x, x < n -> test x = false) -> below n test = [].
Proof. intros Hnone. apply filter_none. intros x ?%in_seq. apply Hnone. lia. Qed.

(* Tests that agree below n give the same set. *)
Lemma below_ext n test test' :
  (forall x, x < n -> test x = test' x) -> below n test = below n test'.
Proof. intros Heq. apply filter_ext_in. intros x ?%in_seq. apply Heq. lia. Qed.

(* The members of the set. *)
Lemma in_below n test x : In x (below n test) <-> x < n /\ test x = true.
Proof. unfold below. rewrite filter_In, in_seq. intuition lia. Qed.

(* The step of an induction on n. *)
Lemma below_succ n test : below (S n) test = below n test ++ if test n then [n] else [].
Proof. unfold below. now rewrite seq_S, filter_app. Qed.

(* The size of the set is a sum. *)
Lemma length_below n test : length (below n test) = count test n.
Proof.
  induction n as [|n IH]; auto.
  rewrite below_succ, app_length, IH. simpl. now destruct (test n).
Qed.

(* So is the question whether it has a member. *)
Lemma some_below_count n test : some_below n test = (0 <? count test n).
Proof.
  unfold some_below. induction n as [|n IH]; auto.
  rewrite seq_S, existsb_app, IH. simpl. destruct (test n); simpl; split_tests; auto; lia.
Qed.

(* A member's rank is the count of those below it. *)
Lemma rank_of_member n test x :
  x < n -> test x = true -> has_rank (below n test) (count test x) x.
Proof.
  intros Hx Hpasses. unfold has_rank. rewrite <- length_below. unfold below.
  replace n with (x + S (n-x-1)) by lia.
  rewrite seq_app, filter_app, nth_error_app2, Nat.sub_diag by auto. simpl. now rewrite Hpasses.
Qed.

(* The converse: what a rank says of its member. *)
Lemma member_of_rank n test m x :
  has_rank (below n test) m x -> x < n /\ test x = true /\ count test x = m.
Proof.
  intros Hrank. destruct (proj1 (in_below _ _ _) (nth_error_In _ _ Hrank)) as [Hx Hpasses].
  repeat split; auto.
  pose proof (rank_of_member n test x Hx Hpasses). unfold has_rank in *.
  apply (NoDup_nth_error (below n test)); try congruence.
  - apply NoDup_filter, seq_NoDup.
  - apply nth_error_Some. congruence.
Qed.

(* A set that holds only multiples of g is g times a smaller set. *)
Lemma below_multiples g n test : 1 <= g -> (forall x, x mod g <> 0 -> test x = false) ->
  below (g*n) test = map (fun y => g*y) (below n (fun y => test (g*y))).
Proof.
  intros Hg Hothers. induction n as [|n IH]; [now rewrite Nat.mul_0_r|].
  rewrite below_succ, map_app, <- IH.
  replace (g * S n) with (S (g*n) + (g-1)) by lia.
  unfold below at 1. rewrite seq_app, filter_app. fold (below (S (g*n)) test).
  rewrite below_succ, filter_none, app_nil_r; [now destruct (test (g*n))|].
  intros x ?%in_seq. apply Hothers. rewrite (mod_is x g n (x - g*n)); lia.
Qed.
