(* The position after whole laps, found by counting skips, and after a row of hits. *)

Require Export Play Skips.

Section Laps.
Variable k : nat.
Hypothesis Hk : 1 <= k.
Notation p := (k+1).

(* One visit each to soldiers a, .., a+n-1, where x is visited at time t + x. *)
Lemma play_stretch label lives lives' t n : forall a rest out,
  (forall x, a <= x < a + n ->
     1 <= lives x /\ lives' x + 1 = lives x + one_if ((t + x) mod p =? 0)) ->
  play k n (At (t + a) (soldiers label lives (seq a n) ++ rest) out) =
  At (t + a + n)
     (rest ++ soldiers label lives' (filter (fun x => 0 <? lives' x) (seq a n)))
     (out ++ map label (filter (fun x => lives' x =? 0) (seq a n))).
Proof.
  induction n as [|n IH]; intros a rest out Hlives.
  - simpl. now rewrite !app_nil_r, Nat.add_0_r.
  - rewrite play_succ. cbn [seq soldiers map app visit filter].
    destruct (Hlives a ltac:(lia)) as [Halive Hnext]. revert Hnext.
    replace (t + a + 1) with (t + S a) by lia.
    replace (t + a + S n) with (t + S a + n) by lia.
    split_tests; cbn [one_if]; intros; try lia; rewrite <- ?app_assoc.
    all: rewrite IH by (intros; apply Hlives; lia).
    all: rewrite <- ?app_assoc; cbn [app soldiers map]; repeat f_equal; lia.
Qed.

(* The main tool: j laps cost a soldier j lives, less his skips. Everyone must start with j lives
   or more, so that nobody leaves before the last lap. *)
Lemma play_laps label lives t n out j : 1 <= j -> forall lives',
  (forall x, x < n -> j <= lives x /\ lives' x + j = lives x + skips p n (t + x) j) ->
  play k (j*n) (At t (soldiers label lives (seq 0 n)) out) =
  At (t + j*n)
     (soldiers label lives' (below n (fun x => 0 <? lives' x)))
     (out ++ map label (below n (fun x => lives' x =? 0))).
Proof.
  pose proof (fun lives lives' t => play_stretch label lives lives' t n 0 []) as Hlap.
  setoid_rewrite app_nil_r in Hlap. setoid_rewrite Nat.add_0_r in Hlap.
  induction 1 as [|j Hj IH]; intros lives' Hlives.
  - rewrite Nat.mul_1_l. apply Hlap. intros. apply Hlives. lia.
  - rewrite Nat.mul_succ_l, play_add.
    rewrite (IH (fun x => lives x + skips p n (t + x) j - j)) by (intros x ?%Hlives; lia).
    rewrite below_all, below_none, app_nil_r, Nat.add_assoc
      by (intros x ?%Hlives; split_tests; auto; lia).
    apply Hlap. intros x Hx. specialize (Hlives x ltac:(lia)).
    unfold skips in *. cbn [sum] in Hlives.
    replace (t + j*n + x) with (j*n + (t + x)) by lia. lia.
Qed.

(* After the first l laps, a soldier has a life for each time that he was skipped. *)
Lemma first_laps n l : 1 <= l ->
  play k (l*n) (start n l) =
  At (l*n)
     (soldiers (fun x => x) (fun x => skips p n x l) (below n (fun x => 0 <? skips p n x l)))
     (below n (fun x => skips p n x l =? 0)).
Proof.
  intros Hl. etransitivity.
  - apply (play_laps (fun x => x) (fun _ => l) 0 n [] l Hl (fun x => skips p n x l)). simpl. lia.
  - now rewrite map_id.
Qed.

(* When g divides both p and the number of soldiers, only multiples of g are left by then. *)
Lemma first_laps_with_factor g h n l : p = g*h -> 1 <= l ->
  play k (l * (g*n)) (start (g*n) l) =
  At (l * (g*n))
     (soldiers (fun y => g*y) (fun y => skips h n y l) (below n (fun y => 0 <? skips h n y l)))
     (below (g*n) (fun x => skips p (g*n) x l =? 0)).
Proof.
  intros Hp Hl. assert (1 <= g /\ 1 <= h) as [] by nia.
  rewrite first_laps by auto. f_equal. rewrite Hp, below_multiples; auto.
  - unfold soldiers. rewrite map_map.
    erewrite below_ext; [apply map_ext|]; intros; cbv beta; now rewrite skips_cancel.
  - intros. now rewrite never_skipped.
Qed.

(* With h lives or more, all the multiples of g are left. The others have gone in label order. *)
Lemma first_laps_with_many_lives g h n r q0 : p = g*h -> gcd n h = 1 -> 1 <= q0 ->
  let l := r + q0*h in
  play k (l * (g*n)) (start (g*n) l) =
  At (l * (g*n))
     (soldiers (fun y => g*y) (fun y => skips h n y r + q0) (seq 0 n))
     (below (g*n) (fun x => 0 <? x mod g)).
Proof.
  intros Hp Hcoprime Hq0 l. assert (1 <= g /\ 1 <= h) as [] by nia.
  assert (Hskips : forall y, skips h n y l = skips h n y r + q0).
  { intros. unfold l. now rewrite skips_split, skips_in_cycles. }
  rewrite (first_laps_with_factor g h) by nia. f_equal.
  - rewrite below_all; [now apply soldiers_ext|].
    intros. rewrite Hskips. apply Nat.ltb_lt. lia.
  - apply below_ext. intros x _. rewrite Hp.
    destruct (Nat.ltb_spec 0 (x mod g)); [rewrite never_skipped; auto; lia|].
    replace x with (g * (x/g)) by (divide x by g; lia).
    rewrite skips_cancel, Hskips by auto. apply Nat.eqb_neq. lia.
Qed.

(* When n is coprime to p, each cycle of p laps costs everyone k lives. *)
Lemma play_cycles label lives t n out c : gcd n p = 1 -> (forall x, x < n -> 1 <= lives x) ->
  play k (c * (p*n)) (At t (soldiers label (fun x => lives x + c*k) (seq 0 n)) out) =
  At (t + c * (p*n)) (soldiers label lives (seq 0 n)) out.
Proof.
  intros Hcoprime Halive. revert t. induction c as [|c IH]; intros t.
  - simpl. f_equal; [lia|]. apply soldiers_ext. lia.
  - rewrite (Nat.mul_succ_l c (p*n)), (Nat.add_comm _ (p*n)), play_add.
    rewrite (play_laps label _ t n out p ltac:(lia) (fun x => lives x + c*k)).
    + rewrite below_all, below_none, app_nil_r, IH by (intros x ?%Halive; split_tests; auto; lia).
      f_equal. lia.
    + intros x ?%Halive. rewrite skips_in_one_cycle; lia.
Qed.

(* So giving everyone ck more lives does not change the order. *)
Lemma final_order_cycles label lives t n out c :
  gcd n p = 1 -> (forall x, x < n -> 1 <= lives x) ->
  final_order k (At t (soldiers label (fun x => lives x + c*k) (seq 0 n)) out) =
  final_order k (At t (soldiers label lives (seq 0 n)) out).
Proof.
  intros. rewrite <- (final_order_play k Hk (c * (p*n))), play_cycles by auto.
  rewrite !(final_order_phase k Hk t _ _ out); auto. apply congruent_by with 0 (c*n); lia.
Qed.

(* Soldiers with one life who meet no skip leave in turn. *)
Lemma play_hits xs : forall t rest out, (forall i, i < length xs -> (t + i) mod p <> 0) ->
  play k (length xs) (At t (map (fun x => (x, 1)) xs ++ rest) out) =
  At (t + length xs) rest (out ++ xs).
Proof.
  induction xs as [|x xs IH]; intros t rest out Hhits; cbn [length] in *.
  - simpl. now rewrite Nat.add_0_r, app_nil_r.
  - pose proof (Hhits 0) as Hfirst. rewrite Nat.add_0_r in Hfirst.
    rewrite play_succ. simpl. split_tests; try lia.
    rewrite IH, <- app_assoc; [f_equal; lia|].
    intros. rewrite <- Nat.add_assoc. apply Hhits. lia.
Qed.

End Laps.
