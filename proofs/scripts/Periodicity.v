(* How the game depends on the number of lives: Theorems C2 and C3. *)

Require Export Reductions.

Theorem theoremC2_holds : theoremC2.
Proof.
  intros n k l c p g h Hg Htame Hl.
  destruct (gcd_parts n p) as (_ & Hh & Hn & Hp & Hcoprime); [lia|].
  fold g h in Hh, Hn, Hp, Hcoprime. assert (Hk : 1 <= k) by lia. clearbody h g. subst p.
  induction c as [|c IH]; cbn [Nat.pow].
  - (* After l laps, hk more lives at the start have become k more for everyone. *)
    divide l by h. assert (1 <= l/h) by nia. rewrite Nat.mul_1_l, Hn.
    replace (l + h*k) with (l mod h + (l/h + k) * h) by lia.
    replace l with (l mod h + l/h * h) at 3 by lia.
    rewrite !(order_with_factor k Hk g h) by lia. do 2 f_equal.
    etransitivity; [|apply final_order_cycles with (c := 1); auto; lia].
    do 2 f_equal. apply soldiers_ext. lia.
  - rewrite <- Nat.mul_assoc, !lemma5_order_holds, IH; auto; lia.
Qed.

(* The divisions end, since each makes n smaller. *)
Lemma divisions_exist p n : 1 <= p -> 1 <= n -> exists G H, divisions p n G H.
Proof.
  intros Hp. induction n as [n IH] using lt_wf_ind. intros Hn.
  destruct (Nat.eq_dec (gcd n p) 1); [eauto using already_coprime|].
  destruct (gcd_parts n p Hp) as (Hg & _ & Hfactors & _).
  destruct (IH (n / gcd n p)) as (G & H & Hrest); try nia.
  do 2 eexists. apply divide_once; eauto. lia.
Qed.

(* They split n into G, which is made of primes of p, and a rest that is coprime to p. *)
Lemma divisions_split p n G H : 1 <= p -> divisions p n G H ->
  1 <= G /\ 1 <= H /\ made_of_primes_of p G /\ exists rest, n = G * rest /\ gcd rest p = 1.
Proof.
  intros Hp. induction 1 as [n Hcoprime|n g G H Hg _ _ IH].
  - repeat split; auto; [exists 0; apply Nat.divide_1_l|exists n; lia].
  - destruct (gcd_parts n p Hp) as (? & ? & Hn & Hfactors & _). rewrite <- Hg in *.
    destruct IH as (HG & HH & [e [u Hu]] & rest & Hrest & Hcoprime). repeat split; try nia.
    + exists (S e), (p/g * u). cbn [Nat.pow]. rewrite Hu. rewrite Hfactors at 1. lia.
    + exists rest. split; auto. rewrite <- Nat.mul_assoc, <- Hrest. exact Hn.
Qed.

(* (K1), applied at each division. *)
Lemma T_by_divisions k n G H : 1 <= k -> divisions (k+1) n G H ->
  forall c, 1 <= c -> 1 <= n -> T n k (c*H) = G * T (n/G) k c.
Proof.
  intros Hk. induction 1 as [n _|n g G H Hg _ Hrest IH]; intros c Hc Hn.
  - now rewrite Nat.mul_1_r, Nat.mul_1_l, Nat.div_1_r.
  - destruct (gcd_parts n (k+1)) as (? & ? & Hng & Hp & Hcoprime); [lia|]. rewrite <- Hg in *.
    destruct (divisions_split (k+1) _ _ _ ltac:(lia) Hrest) as (HG & HH & _).
    assert (1 <= n/g) by nia.
    replace (c * ((k+1)/g * H)) with (c*H * ((k+1)/g)) by lia. rewrite Hng at 1.
    rewrite T_with_factor, IH, Nat.div_div; auto; nia.
Qed.

Theorem theoremC3_divisor_holds : theoremC3_divisor.
Proof.
  intros n p Hn Hp. split; [now apply divisions_exist|]. intros G H Hdivisions.
  destruct (divisions_split p n G H Hp Hdivisions) as (HG & _ & Hprimes & rest & -> & Hcoprime).
  rewrite div_mul_left by auto. repeat split; auto using Nat.divide_factor_l.
  (* Such a d is coprime to the rest, so it divides G. *)
  intros d Hd [e He]. apply Nat.divide_pos_le; auto.
  apply Nat.gauss with rest; [now rewrite Nat.mul_comm|].
  rewrite Nat.gcd_comm. apply coprime_divisor with (p^e); auto using coprime_power.
Qed.

Theorem theoremC3_holds : theoremC3.
Proof.
  intros n k l G H p Hn Hk Hl Hdivisions [[|u] ->]; [lia|].
  destruct (proj2 (theoremC3_divisor_holds n p Hn ltac:(lia)) G H Hdivisions)
    as (_ & _ & Hcoprime & _).
  replace (S u * (H*k)) with ((k + u*k) * H) by lia.
  rewrite (T_by_divisions k n G H) by (auto; lia). unfold T. now rewrite order_add_cycles.
Qed.

(* Each of 1..N divides N!. *)
Lemma divides_factorial d N : 1 <= d <= N -> divides d (fact N).
Proof.
  intros [Hd HN]. induction HN as [|N _ IH].
  - destruct d; [lia|]. apply (Nat.divide_factor_l (S d)).
  - now apply (Nat.divide_mul_r d (S N)).
Qed.

Theorem theoremC3_factorial_holds : theoremC3_factorial.
Proof.
  intros n k G H p Hn Hk Hdivisions N HN.
  destruct (divisions_split p n G H ltac:(lia) Hdivisions) as (_ & HH & _).
  apply theoremC3_holds with H; auto; [apply lt_O_fact|apply divides_factorial; nia].
Qed.
