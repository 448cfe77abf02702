(* Theorem A3: the laps after the position of A1, seen as a rule that rewrites the row of lives. *)

Require Export TameGames.

(** * Rows *)

(* The sum of f(time of the visit, lives) over a lap that starts at time t. *)
Fixpoint tally (f : nat -> nat -> nat) t row :=
  match row with [] => 0 | lives :: row => f t lives + tally f (t+1) row end.

(* A tally over two rows joined. *)
Lemma tally_app f a b : forall t, tally f t (a ++ b) = tally f t a + tally f (t + length a) b.
Proof.
  induction a as [|lives a IH]; intros t; simpl; [now rewrite Nat.add_0_r|].
  rewrite IH, <- !Nat.add_assoc. reflexivity.
Qed.

(* A tally over c copies of a period, grouped by soldier: his copies are L visits apart. *)
Lemma tally_copies f period c : forall t,
  tally f t (concat (repeat period c)) =
  tally (fun t lives => sum (fun j => f (j * length period + t) lives) c) t period.
Proof.
  assert (Hswap : forall L row t,
    tally (fun t lives => sum (fun j => f (j*L + t) lives) c) t row =
    sum (fun j => tally f (j*L + t) row) c).
  { induction row as [|lives row IH]; intros t; cbn [tally]; [rewrite sum_const; lia|].
    rewrite IH, <- sum_add. apply sum_ext. intros. now rewrite Nat.add_assoc. }
  intros t. rewrite Hswap. clear Hswap. revert t. induction c as [|c IH]; intros t; auto.
  cbn [repeat concat]. rewrite tally_app, IH, (sum_split _ 1 c : sum _ (S c) = _).
  f_equal. apply sum_ext. intros. f_equal. lia.
Qed.

(* Bounds a tally by a for each soldier and b more for each two. *)
Lemma tally_le f a b row : (forall t lives, f t lives <= a + b * one_if (lives =? 2)) ->
  forall t, tally f t row <= a * length row + b * twos row.
Proof.
  intros Hf. unfold twos. induction row as [|lives row IH]; intros t; cbn [tally filter]; [lia|].
  specialize (Hf t lives). specialize (IH (t+1)). destruct (lives =? 2); simpl in *; lia.
Qed.

(* Copies of c copies are copies. *)
Lemma copies_of_copies (period : list nat) c d :
  concat (repeat (concat (repeat period c)) d) = concat (repeat period (d*c)).
Proof. induction d as [|d IH]; simpl; auto. now rewrite repeat_app, concat_app, IH. Qed.

(* The length of c copies. *)
Lemma length_copies (period : list nat) c : length (concat (repeat period c)) = c * length period.
Proof. induction c; simpl; rewrite ?app_length; auto. Qed.

(* Several copies of a period are a period too. *)
Lemma has_period_copies row period c : 1 <= c ->
  has_period row period -> has_period row (concat (repeat period c)).
Proof.
  intros Hc (d & cut_off & Hrow). exists d, (cut_off ++ concat (repeat period (d*c - d))).
  rewrite copies_of_copies, app_assoc, Hrow, <- concat_app, <- repeat_app. do 2 f_equal. nia.
Qed.

Notation at_most_two := (Forall (fun lives => lives <= 2)).

Section TwoLives.
Variable k : nat.
Hypothesis Hk : 1 <= k.
Notation p := (k+1).
Notation skip t := (one_if (t mod p =? 0)).

(** * One lap *)

(* The row after a lap that starts at time t. *)
Fixpoint next_row t row :=
  match row with
  | [] => []
  | lives :: row =>
      (if t mod p =? 0 then [lives] else if 1 <? lives then [lives - 1] else []) ++
      next_row (t+1) row
  end.

(* The rule agrees with the game. *)
Lemma lap_rewrites_row pos :
  row_of_lives (lap k pos) = next_row (time pos) (row_of_lives pos) /\
  time (lap k pos) = time pos + length (row_of_lives pos).
Proof.
  assert (Hstretch : forall q t rest out, let pos := play k (length q) (At t (q ++ rest) out) in
    row_of_lives pos = map snd rest ++ next_row t (map snd q) /\ time pos = t + length q).
  { induction q as [|[x lives] q IH]; intros t rest out; cbv zeta in *.
    - simpl. now rewrite app_nil_r.
    - cbn [length]. rewrite play_succ. cbn [visit app map snd next_row].
      split_tests; rewrite <- ?app_assoc; edestruct IH as [-> ->];
        rewrite ?map_app, <- ?app_assoc; split; auto; lia. }
  destruct pos as [t q out]. specialize (Hstretch q t [] out). rewrite app_nil_r in Hstretch.
  unfold row_of_lives at 3. now rewrite map_length.
Qed.

(* The rule on two rows joined. *)
Lemma next_row_app a b : forall t, next_row t (a ++ b) = next_row t a ++ next_row (t + length a) b.
Proof.
  induction a as [|lives a IH]; intros t; simpl; [now rewrite Nat.add_0_r|].
  now rewrite IH, <- Nat.add_assoc, app_assoc.
Qed.

(* Only the time mod p matters. *)
Lemma next_row_phase row : forall t t', t mod p = t' mod p -> next_row t row = next_row t' row.
Proof.
  induction row as [|lives row IH]; intros t t' Hphase; simpl; auto.
  rewrite Hphase. f_equal. apply IH, congruent_add; lia.
Qed.

(* Nobody gains a life. *)
Lemma next_row_at_most_two row : at_most_two row -> forall t, at_most_two (next_row t row).
Proof.
  induction 1; intros t; simpl; auto. split_tests; simpl; auto. constructor; auto. lia.
Qed.

(* Those who stay are skipped or have two lives. Those who keep two lives are both. *)
Lemma next_row_sizes row : at_most_two row -> forall t,
  length (next_row t row) <= tally (fun t lives => skip t + one_if (lives =? 2)) t row /\
  twos (next_row t row) = tally (fun t lives => one_if (lives =? 2) * skip t) t row.
Proof.
  unfold twos. induction 1 as [|lives row Hlives _ IH]; intros t; auto.
  specialize (IH (t+1)). cbn [next_row tally]. rewrite filter_app, !app_length.
  split_tests; cbn [filter]; split_tests; simpl; lia.
Qed.

(** * The period *)

(* A period that ends in step with the pattern is rewritten alike in every copy. *)
Lemma next_row_period t row period : divides p (length period) ->
  has_period row period -> has_period (next_row t row) (next_row t period).
Proof.
  intros [rounds Hlength] (c & cut_off & Hrow). exists c, (next_row (t + length row) cut_off).
  rewrite <- next_row_app, Hrow. clear Hrow. induction c as [|c IH]; simpl; auto.
  rewrite next_row_app, <- IH. f_equal. apply next_row_phase, congruent_by with 0 rounds; lia.
Qed.

(* The step of the theorem. Repeat the period p/gcd(L,p) times: at most one copy of each soldier
   is skipped. *)
Lemma next_period t row period : at_most_two period -> has_period row period ->
  exists period', at_most_two period' /\ has_period (next_row t row) period' /\
                  length period' <= length period + p * twos period /\ twos period' <= twos period.
Proof.
  intros Hsmall Hperiod. set (L := length period).
  destruct (gcd_parts L p) as (Hd & Hc & HL & Hp & _); [lia|].
  pose proof (fun t => skipped_at_most_once p L t _ ltac:(lia) (le_n _)) as Honce.
  set (d := gcd L p) in *. set (c := p/d) in *. assert (Hcp : c <= p) by nia.
  set (copies := concat (repeat period c)).
  assert (Hcopies : at_most_two copies).
  { apply Forall_concat, Forall_forall. now intros ? ->%repeat_spec. }
  destruct (next_row_sizes copies Hcopies t) as [Hlength Htwos].
  exists (next_row t copies). repeat split.
  - now apply next_row_at_most_two.
  - apply next_row_period; [|now apply has_period_copies].
    exists (L/d). unfold copies. rewrite length_copies. fold L. rewrite HL at 1. rewrite Hp. lia.
  - rewrite Hlength. unfold copies. rewrite tally_copies, (tally_le _ 1 p); [lia|].
    intros t' lives. rewrite sum_add, sum_const.
    apply Nat.add_le_mono; [apply Honce|now apply Nat.mul_le_mono_r].
  - rewrite Htwos. unfold copies. rewrite tally_copies, (tally_le _ 0 1); [lia|].
    intros t' lives. rewrite sum_scale, Nat.mul_comm. apply Nat.mul_le_mono_r, Honce.
Qed.

(* So in each lap the period grows by at most p for each of its twos. *)
Lemma period_after_laps pos period : at_most_two period -> has_period (row_of_lives pos) period ->
  forall j, exists period',
    at_most_two period' /\ has_period (row_of_lives (laps j k pos)) period' /\
    length period' <= length period + j * p * twos period /\ twos period' <= twos period.
Proof.
  intros Hsmall Hperiod. induction j as [|j (before & Hbefore & Hrow & Hlength & Htwos)].
  - exists period. repeat split; auto. lia.
  - change (laps (S j) k pos) with (lap k (laps j k pos)).
    destruct (lap_rewrites_row (laps j k pos)) as [-> _].
    destruct (next_period (time (laps j k pos)) _ _ Hbefore Hrow) as (next & ? & ? & ? & ?).
    exists next. repeat split; auto; nia.
Qed.

(** * The number of laps *)

(* A lap leaves at most its skips and its twos, and at most as many twos as skips. *)
Lemma next_row_by_skips row : at_most_two row -> forall t,
  length (next_row t row) <= length row /\
  length (next_row t row) <= skips p 1 t (length row) + twos row /\
  twos (next_row t row) <= skips p 1 t (length row).
Proof.
  unfold twos. induction 1 as [|lives row Hlives _ IH]; intros t; [simpl; lia|].
  specialize (IH (t+1)). cbn [next_row length].
  rewrite (skips_split p 1 t 1 (length row) : skips _ _ _ (S _) = _), skips_one_lap.
  replace (1*1 + t) with (t+1) by lia. rewrite filter_app, !app_length.
  split_tests; cbn [filter]; split_tests; simpl length; cbn [one_if]; lia.
Qed.

(* Whoever outlasts two laps was skipped in one of them. *)
Lemma two_laps_shrink pos bound :
  at_most_two (row_of_lives pos) -> 2 * length (row_of_lives pos) <= bound * p ->
  at_most_two (row_of_lives (laps 2 k pos)) /\ length (row_of_lives (laps 2 k pos)) <= bound.
Proof.
  intros Hsmall Hsize. change (laps 2 k pos) with (lap k (lap k pos)).
  destruct (lap_rewrites_row (lap k pos)) as [-> _]. destruct (lap_rewrites_row pos) as [-> ->].
  set (t := time pos). set (row := row_of_lives pos) in *.
  pose proof (next_row_at_most_two row Hsmall t) as Hsmall'.
  split; [now apply next_row_at_most_two|].
  destruct (next_row_by_skips _ Hsmall t) as (Hshorter & _ & Htwos).
  destruct (next_row_by_skips _ Hsmall' (t + length row)) as (_ & Hstay & _).
  pose proof (skips_monotone p 1 t (length row + length (next_row t row)) (bound * p)) as Hskips.
  rewrite skips_in_cycles, skips_split in Hskips by (apply gcd_1_l || lia).
  replace (length row * 1 + t) with (t + length row) in Hskips by lia. lia.
Qed.

(* A last soldier is skipped at most once in three laps. *)
Lemma last_soldier_leaves pos : 3 <= p ->
  at_most_two (row_of_lives pos) -> length (row_of_lives pos) <= 1 -> queue (laps 3 k pos) = [].
Proof.
  intros Hp Hsmall Hsize. destruct pos as [t [|[x lives] [|]] out]; simpl in Hsize; auto; [|lia].
  apply Forall_inv in Hsmall. cbn [snd] in Hsmall.
  pose proof (skipped_at_most_once p 1 t 3 ltac:(lia)) as Honce.
  rewrite gcd_1_l, Nat.div_1_r in Honce. specialize (Honce Hp). revert Honce.
  unfold skips. cbn [sum].
  replace (2*1 + t) with (t+1+1) by lia. replace (1*1 + t) with (t+1) by lia.
  change (0*1 + t) with t. unfold laps, lap.
  destruct (t mod p =? 0) eqn:Hfirst, ((t+1) mod p =? 0) eqn:Hsecond,
    ((t+1+1) mod p =? 0) eqn:Hthird; cbn [one_if]; intros; try lia.
  all: destruct lives as [|[|[|]]]; try lia.
  all: repeat (cbn; unfold Nat.ltb; rewrite ?Hfirst, ?Hsecond, ?Hthird); reflexivity.
Qed.

(* So every two laps divide the bound on the soldiers by floor(p/2). *)
Lemma laps_to_the_end j : 3 <= p -> forall pos,
  at_most_two (row_of_lives pos) -> length (row_of_lives pos) <= (p/2)^j ->
  queue (laps (2*j + 3) k pos) = [].
Proof.
  intros Hp. induction j as [|j IH]; intros pos Hsmall Hsize; [now apply last_soldier_leaves|].
  replace (2 * S j + 3) with ((2*j + 3) + 2) by lia.
  unfold laps, Nat.iter. rewrite nat_rect_plus.
  destruct (two_laps_shrink pos ((p/2)^j) Hsmall); [|now apply IH].
  cbn [Nat.pow] in Hsize. divide p by 2. nia.
Qed.

End TwoLives.

(** * The row at the position of A1 *)

(* The lives c(0), .., c(n-1), without the zeros. *)
Definition row_of (c : nat -> nat) n := map c (below n (fun y => 0 <? c y)).

(* Cuts that row after soldier a. *)
Lemma row_of_split c a b : row_of c (a + b) = row_of c a ++ row_of (fun y => c (a + y)) b.
Proof.
  unfold row_of. induction b as [|b IH]; [now rewrite Nat.add_0_r, app_nil_r|].
  rewrite Nat.add_succ_r, !below_succ, !map_app, IH, app_assoc. now destruct (_ <? _).
Qed.

(* If c has period p, the row of the first p soldiers is a period. *)
Lemma row_of_period c p n : 1 <= p -> (forall y, c (p + y) = c y) ->
  has_period (row_of c n) (row_of c p).
Proof.
  intros Hp Hperiod. exists n, (row_of (fun y => c (n + y)) (n*p - n)).
  rewrite <- row_of_split. replace (n + (n*p - n)) with (n*p) by nia.
  induction n as [|n IH]; auto. cbn [Nat.mul repeat concat]. rewrite row_of_split, <- IH. f_equal.
  unfold row_of. erewrite below_ext; [apply map_ext|]; intros; cbv beta; now rewrite Hperiod.
Qed.

(* Its length, its twos, and its greatest member. *)
Lemma row_of_sizes c n : (forall y, c y <= 2) ->
  length (row_of c n) <= n /\ twos (row_of c n) = count (fun y => c y =? 2) n /\
  at_most_two (row_of c n).
Proof.
  intros Hsmall. unfold row_of, twos. rewrite <- and_assoc. split.
  - induction n as [|n IH]; auto. rewrite below_succ, map_app, filter_app, !app_length.
    cbn [sum]. split_tests; cbn [map filter]; split_tests; simpl; lia.
  - apply Forall_map, Forall_forall. auto.
Qed.

(* The row of the statement is such a row. *)
Lemma row_at_A1_position n k l pos :
  Tame.is_A1_position n k l pos -> row_of_lives pos = row_of (Tame.c n k l) (Tame.n1 n k).
Proof. intros [Hqueue _]. unfold row_of_lives. now rewrite Hqueue, map_map. Qed.

Theorem theoremA3_period_holds : theoremA3_period.
Proof.
  intros n k l Htame pos j Hpos. destruct (tame_facts n k l Htame) as (Hk & Hp & Hcoprime & _).
  destruct (row_of_sizes _ (k+1) (c_at_most_two n k l Htame)) as (Hlength & Htwos & Hsmall).
  rewrite (count_twos n k l Htame 0 : count (fun y => Tame.c n k l y =? 2) _ = _) in Htwos.
  destruct (period_after_laps k Hk pos _ Hsmall) with (j := j) as (period & _ & Hperiod & Hsizes).
  - rewrite (row_at_A1_position n k l pos Hpos). apply row_of_period; [lia|].
    intros y. rewrite !c_is_lives_left by auto. now apply lives_left_periodic.
  - exists period. rewrite Htwos in Hsizes. unfold Tame.p. split; auto. lia.
Qed.

Theorem theoremA3_laps_holds : theoremA3_laps.
Proof.
  intros n k l Htame pos j Hpos Hsize. pose proof (proj1 Htame) as Hg. unfold Tame.p in *.
  destruct (row_of_sizes _ (Tame.n1 n k) (c_at_most_two n k l Htame)) as (Hlength & _ & Hsmall).
  apply laps_to_the_end; rewrite ?(row_at_A1_position n k l pos Hpos); auto; lia.
Qed.
