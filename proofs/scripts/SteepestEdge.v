(* The lemma on long steps: the one-life recurrence follows the steepest valid edge. *)

Require Export Sums.
Import LongSteps.

(** * The cost of a path *)

(* ceil(a/b). *)
Definition ceil_div a b := (a + b - 1) / b.

(* It is the least c with a <= cb. *)
Lemma ceil_div_le a b c : 1 <= b -> (ceil_div a b <= c <-> a <= c*b).
Proof. intros Hb. unfold ceil_div. divide (a + b - 1) by b. nia. Qed.

Lemma ceil_div_bounds a b : 1 <= b -> a <= ceil_div a b * b < a + b.
Proof. intros Hb. unfold ceil_div. divide (a + b - 1) by b. lia. Qed.

(* On the path closest under the chord to (L, A), the u-th U comes after ceil(uL/A) R's, and costs
   i plus k times that. This is the sum of the first a ceilings. *)
Definition ceilings L A a := sum (fun u => ceil_div (S u * L) A) a.

(* A steeper chord has smaller ceilings, and equal slopes have equal ones. *)
Lemma ceilings_steeper L A L' A' a : 1 <= A -> 1 <= A' -> A * L' <= A' * L ->
  ceilings L' A' a <= ceilings L A a.
Proof.
  intros HA HA' Hslope. apply sum_le. intros u _. apply ceil_div_le; auto.
  destruct (ceil_div_bounds (S u * L) A HA) as [Hceil _].
  apply Nat.mul_le_mono_pos_l with A; auto.
  apply (Nat.mul_le_mono_l _ _ (S u)) in Hslope. apply (Nat.mul_le_mono_l _ _ A') in Hceil. lia.
Qed.

(* The mean of the first terms of an increasing sequence increases. *)
Lemma mean_increases f a b : (forall u v, u <= v -> f u <= f v) -> a <= b ->
  b * sum f a <= a * sum f b.
Proof.
  intros Hincreasing. induction 1 as [|b Hab IH]; auto.
  assert (sum f a <= a * f b).
  { rewrite <- sum_const. apply sum_le. intros. apply Hincreasing. lia. }
  cbn [sum]. lia.
Qed.

(* The ceilings increase, so their mean does. *)
Lemma ceilings_convex L A a b : 1 <= A -> a <= b -> b * ceilings L A a <= a * ceilings L A b.
Proof. intros HA. apply mean_increases. intros u v Huv. apply Nat.div_le_mono; nia. Qed.

(* A sum may be taken backwards. *)
Lemma sum_reverse n : forall f, sum (fun u => f (n - S u)) n = sum f n.
Proof.
  induction n as [|n IH]; intros f; auto.
  rewrite (sum_split _ 1 n : sum _ (S n) = _). cbn [sum]. rewrite <- (IH f).
  simpl. rewrite Nat.sub_0_r. lia.
Qed.

(* The ceilings of an edge add up to B. Those of u and A-u add up to L+1, as A divides no uL. *)
Lemma cost_by_ceilings k i L A : gcd L A = 1 -> cost k i L A = A*i + k * ceilings L A A.
Proof.
  intros Hcoprime. unfold cost, ceilings. do 2 f_equal. destruct A as [|a].
  { rewrite Nat.gcd_0_r in Hcoprime. now subst. }
  set (f u := ceil_div (S u * L) (S a)). cbn [sum].
  assert (Hlast : f a = L) by (apply div_is with a; lia).
  assert (Hpairs : sum (fun u => f u + f (a - S u)) a = a * (L+1)).
  { rewrite <- sum_const. apply sum_ext. intros u Hu. unfold f.
    assert (exists v, a = S u + v) as [v Hv] by (exists (a - S u); lia).
    replace (a - S u) with v by lia.
    pose proof (no_small_multiple L (S a) (S u) Hcoprime ltac:(lia)) as Hinexact.
    divide (S u * L) by (S a). set (whole := S u * L / S a) in *. set (part := _ mod _) in *.
    assert (exists rest, L = S whole + rest) as [rest HL] by (exists (L - S whole); nia).
    unfold ceil_div. rewrite (div_is _ _ (S whole) (part - 1)) by lia.
    rewrite (div_is _ _ (S rest) (a - part)); nia. }
  rewrite sum_add, sum_reverse in Hpairs. apply div_is with 0; lia.
Qed.

Section Walk.
Variables k q i x : nat.

(* If the path has x >= 0 at (l, b), it has it after a <= b U's and at least al/b R's. *)
Lemma earlier_point_is_valid L A l b s a : 1 <= A -> 1 <= b -> a <= b -> a*l <= b*s ->
  b*i + k * ceilings L A b <= x + l*q -> a*i + k * ceilings L A a <= x + s*q.
Proof.
  intros HA Hb Hab Hunder Hvalid.
  pose proof (Nat.mul_le_mono_l _ _ k (ceilings_convex L A a b HA Hab)).
  apply Nat.mul_le_mono_pos_l with b; auto.
  apply (Nat.mul_le_mono_l _ _ a) in Hvalid. apply (Nat.mul_le_mono_r _ _ q) in Hunder.
  apply (Nat.mul_le_mono_r _ _ x) in Hab. lia.
Qed.

(* The closest path under any chord repeats an edge. If the path is valid, so is the edge. *)
Lemma edge_of_chord l a : 1 <= l -> 1 <= a -> a*i + k * ceilings l a a <= x + l*q ->
  exists L A, is_valid_edge k q i x L A /\ L <= l /\ A*l = a*L.
Proof.
  intros Hl Ha Hvalid. destruct (gcd_parts l a Ha) as (Hd & HA & Hld & Had & Hcoprime).
  set (d := gcd l a) in *. set (L := l/d) in *. set (A := a/d) in *. clearbody L A d.
  assert (Hslope : A*l = a*L) by (subst; lia).
  exists L, A. repeat split; auto; try nia. rewrite cost_by_ceilings by auto.
  apply (earlier_point_is_valid L A l a); try nia.
  pose proof (Nat.mul_le_mono_l _ _ k (ceilings_steeper l a L A a Ha HA ltac:(lia))). lia.
Qed.

Section Steepest.
Variables L A : nat.
Hypothesis Hx : x < i.
Hypothesis Hedge : is_valid_edge k q i x L A.
Hypothesis Hsteepest : forall L' A', is_valid_edge k q i x L' A' -> L' <= L -> A' * L <= A * L'.

(* What the U's of the edge have cost after s R's. *)
Notation spent s := (s*A/L * i + k * ceilings L A (s*A/L)).

(* The edge never falls below 0. *)
Lemma edge_stays_valid s : s <= L -> spent s <= x + s*q.
Proof.
  intros Hs. destruct Hedge as (HL & Hcoprime & Hvalid). rewrite cost_by_ceilings in Hvalid by auto.
  divide (s*A) by L. destruct (Nat.eq_dec (s*A/L) 0) as [->|]; [cbn; lia|].
  apply (earlier_point_is_valid L A L A); auto; nia.
Qed.

(* It never leaves room for another U, for that would give a steeper valid edge. *)
Lemma edge_stays_greedy s : 1 <= s <= L -> x + s*q < spent s + (i + k*s).
Proof.
  intros Hs. destruct Hedge as (HL & _). divide (s*A) by L. set (a := s*A/L) in *.
  apply Nat.nle_gt. intros Hroom.
  destruct (edge_of_chord s (S a)) as (L' & A' & Hvalid & Hshort & Hslope); try lia.
  - assert (ceil_div (S a * s) (S a) <= s) by (apply ceil_div_le; lia).
    assert (ceilings s (S a) a <= ceilings L A a).
    { destruct (Nat.eq_dec a 0) as [->|]; auto. apply ceilings_steeper; nia. }
    assert (Htotal : ceilings s (S a) (S a) <= ceilings L A a + s)
      by (unfold ceilings in *; cbn [sum]; lia).
    apply (Nat.mul_le_mono_l _ _ k) in Htotal. lia.
  - assert (Hle : A' * L <= A * L') by (apply Hsteepest; auto; lia).
    destruct Hvalid as [HL' _].
    apply (Nat.mul_le_mono_r _ _ s) in Hle.
    replace (A' * L * s) with (A' * s * L) in Hle by lia. rewrite Hslope in Hle.
    assert (S a * L <= A * s) by (apply Nat.mul_le_mono_pos_l with L'; lia). lia.
Qed.

(* The U's that follow R number s+1 cost i + k(s+1) each. *)
Lemma spent_in_step s : exists ups,
  S s * A / L = s*A/L + ups /\ spent (S s) = spent s + ups * (i + k*s + k).
Proof.
  destruct Hedge as (HL & _). pose proof (Nat.div_le_mono (s*A) (S s * A) L) as Hmore.
  assert (exists ups, S s * A / L = s*A/L + ups) as [ups Hups]
    by (exists (S s * A / L - s*A/L); lia).
  divide (s*A) by L. divide (S s * A) by L. exists ups. split; auto. rewrite Hups in *.
  unfold ceilings. rewrite sum_split, (sum_ext _ (fun _ => S s) ups), sum_const; [lia|].
  intros u Hu. assert (Hbetween : s*A < S (s*A/L + u) * L <= S s * A) by nia.
  apply div_is with (S (s*A/L + u) * L - s*A - 1); lia.
Qed.

(* So the recurrence follows the edge, step by step. *)
Lemma follows_edge s : s <= L ->
  wraps k q i x s = s*A/L /\ position_after k q i x s + spent s = x + s*q.
Proof.
  destruct Hedge as (HL & _). induction s as [|s IH]; intros Hs.
  - cbn [Nat.mul]. rewrite Nat.div_0_l by lia. cbn. lia.
  - destruct IH as [Hwraps Hposition]; [lia|]. destruct (spent_in_step s) as (ups & Hups & Hspent).
    pose proof (edge_stays_valid (S s) Hs). pose proof (edge_stays_greedy (S s) ltac:(lia)).
    cbn [wraps position_after].
    rewrite (div_is (_ + q) _ ups (x + S s * q - spent (S s))) by lia.
    rewrite (mod_is (_ + q) _ ups (x + S s * q - spent (S s))) by lia. lia.
Qed.

End Steepest.
End Walk.

Theorem long_steps_holds : long_steps.
Proof.
  intros k q i x L A Hx Hedge Hsteepest.
  pose proof (follows_edge k q i x L A Hx Hedge Hsteepest) as Hfollows.
  split; [apply Hfollows|]. destruct Hedge as (HL & Hcoprime & _).
  destruct (Hfollows L (le_n L)) as [_ Hend].
  rewrite div_mul_left in Hend by lia. rewrite cost_by_ceilings by auto. lia.
Qed.
