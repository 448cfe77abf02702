(* Play from any position: it ends, everyone leaves once, and the labels do not matter. *)

Require Export Sums.

(* The position after some more visits. *)
Definition play k visits pos := Nat.iter visits (visit k) pos.

(* A soldier with no lives counts as having one, since a hit is needed to remove him. *)
Fixpoint total_lives (q : list (nat * nat)) :=
  match q with [] => 0 | soldier :: q => max 1 (snd soldier) + total_lives q end.

(* The order and the survivor, as Game.v has them for the starting position. *)
Definition final_order k pos := gone (play k (2 * total_lives (queue pos)) pos).
Definition survivor k pos := last (final_order k pos) 0.

(* The queue in which each x of xs stands for a soldier with the given label and lives. *)
Definition soldiers (label lives : nat -> nat) xs := map (fun x => (label x, lives x)) xs.

(* The same queue, with each label x changed to f(x). *)
Definition relabel (f : nat -> nat) (q : list (nat * nat)) := map (fun s => (f (fst s), snd s)) q.

(** * Queues *)

(* Lives that agree on xs give the same queue. *)
Lemma soldiers_ext label lives lives' xs :
  (forall x, In x xs -> lives x = lives' x) -> soldiers label lives xs = soldiers label lives' xs.
Proof. intros Heq. apply map_ext_in. intros. rewrite Heq; auto. Qed.

(* Takes the labels out of a queue, ready for final_order_relabel. *)
Lemma soldiers_relabel label lives xs :
  soldiers label lives xs = relabel label (soldiers (fun x => x) lives xs).
Proof. unfold relabel, soldiers. now rewrite map_map. Qed.

(* Numbers the soldiers of any queue 0, 1, 2, .., as the lemmas on laps need. *)
Lemma soldiers_by_index label lives xs : soldiers label lives xs =
  soldiers (fun i => label (nth i xs 0)) (fun i => lives (nth i xs 0)) (seq 0 (length xs)).
Proof.
  unfold soldiers. induction xs; simpl; auto. f_equal. now rewrite <- seq_shift, map_map.
Qed.

(* Lets the lemmas on relabelling serve where no label changes. *)
Lemma relabel_id q : relabel (fun x => x) q = q.
Proof. induction q as [|[]]; simpl; congruence. Qed.

(* The total of lives, for two queues joined and for the starting position. *)
Lemma total_lives_app a b : total_lives (a ++ b) = total_lives a + total_lives b.
Proof. induction a; cbn [total_lives app]; lia. Qed.

Lemma total_lives_start n l : 1 <= l -> total_lives (queue (start n l)) = n*l.
Proof.
  intros. cbn [start queue]. generalize 0.
  induction n as [|n IH]; intros; cbn [seq map total_lives snd]; rewrite ?IH; lia.
Qed.

(** * Playing in stages *)

(* Splits off the first a visits, or the first one. *)
Lemma play_add k a b pos : play k (a + b) pos = play k b (play k a pos).
Proof. rewrite Nat.add_comm. induction b; simpl; auto. now f_equal. Qed.

Lemma play_succ k s pos : play k (S s) pos = play k s (visit k pos).
Proof. apply (play_add k 1). Qed.

(* Nothing changes once all have left. *)
Lemma play_empty k s pos : queue pos = [] -> play k s pos = pos.
Proof.
  destruct pos as [t q out]. simpl. intros ->.
  induction s as [|s IH]; simpl; auto. now rewrite IH.
Qed.

(* Play neither loses nor repeats a soldier. *)
Lemma play_permutes k s pos : Permutation
  (gone (play k s pos) ++ map fst (queue (play k s pos))) (gone pos ++ map fst (queue pos)).
Proof.
  induction s as [|s IH]; simpl; auto. rewrite <- IH.
  destruct (play k s pos) as [t [|[x lives] q] out]; simpl; auto.
  split_tests; simpl; rewrite ?map_app, <- ?app_assoc; simpl; auto;
    apply Permutation_app_head; symmetry; apply Permutation_cons_append.
Qed.

Section Play.
Variable k : nat.
Hypothesis Hk : 1 <= k.
Notation p := (k+1).

(** * The game ends *)

(* Two visits in a row take a life, since they are not both skips. *)
Lemma play_ends_by_phase s : forall t q out,
  2 * total_lives q + one_if (t mod p =? 0) <= s + 1 -> queue (play k s (At t q out)) = [].
Proof.
  induction s as [|s IH]; intros t [|[x lives] q] out Hs; try (now rewrite play_empty);
    cbn [total_lives snd] in Hs; [lia|].
  rewrite play_succ. cbn [visit]. destruct (Nat.eqb_spec (t mod p) 0); cbn [one_if] in Hs.
  - apply IH. rewrite total_lives_app. divide t by p.
    rewrite (mod_is (t+1) p (t/p) 1) by lia. cbn [total_lives snd one_if Nat.eqb]. lia.
  - split_tests; apply IH; rewrite ?total_lives_app; split_tests;
      cbn [total_lives snd one_if]; lia.
Qed.

(* So two visits for each life are enough. *)
Lemma play_ends s pos : 2 * total_lives (queue pos) <= s -> queue (play k s pos) = [].
Proof.
  destruct pos as [t q out]. cbn [queue]. intros.
  apply play_ends_by_phase. split_tests; cbn [one_if]; lia.
Qed.

(* Any number of visits that empties the circle gives the same order. *)
Lemma gone_when_empty s pos :
  queue (play k s pos) = [] -> gone (play k s pos) = final_order k pos.
Proof.
  intros Hempty. unfold final_order.
  rewrite <- (play_empty k (2 * total_lives (queue pos)) _ Hempty).
  rewrite <- play_add, Nat.add_comm, play_add, play_empty; auto using play_ends.
Qed.

(* The order and the survivor may be found from any later position. *)
Lemma final_order_play s pos : final_order k (play k s pos) = final_order k pos.
Proof.
  unfold final_order at 1. rewrite <- play_add.
  apply gone_when_empty. rewrite play_add. now apply play_ends.
Qed.

Lemma survivor_play s pos : survivor k (play k s pos) = survivor k pos.
Proof. unfold survivor. now rewrite final_order_play. Qed.

(* The order and T of Game.v, from the position after any number of visits. *)
Lemma order_from s n l : 1 <= l -> order n k l = final_order k (play k s (start n l)).
Proof.
  intros. rewrite final_order_play. apply gone_when_empty, play_ends.
  rewrite total_lives_start; lia.
Qed.

Lemma T_from s n l : 1 <= l -> T n k l = survivor k (play k s (start n l)).
Proof. intros. unfold T. now rewrite (order_from s). Qed.

(* Everyone standing leaves exactly once. *)
Lemma final_order_permutes t q : Permutation (final_order k (At t q [])) (map fst q).
Proof.
  pose proof (play_permutes k (2 * total_lives q) (At t q [])) as Hperm.
  now rewrite play_ends, app_nil_r in Hperm by auto.
Qed.

(* If anybody stands, the order ends with the survivor. *)
Lemma final_order_ends t q : q <> [] ->
  exists others, final_order k (At t q []) = others ++ [survivor k (At t q [])].
Proof.
  intros Hq. eexists. apply app_removelast_last. intros Hnone.
  pose proof (final_order_permutes t q) as Hperm. rewrite Hnone in Hperm.
  apply Permutation_nil in Hperm. now destruct q.
Qed.

(** * What does not matter: the labels, the time beyond its phase, and those already gone *)

(* Two such games keep in step, visit by visit. *)
Lemma play_relabel f earlier s : forall t t' q out, t' mod p = t mod p ->
  gone (play k s (At t' (relabel f q) (earlier ++ map f out))) =
  earlier ++ map f (gone (play k s (At t q out))).
Proof.
  induction s as [|s IH]; intros t t' [|[x lives] q] out Hphase; auto.
  - now rewrite !play_empty.
  - assert (Hnext : (t'+1) mod p = (t+1) mod p) by (apply congruent_add; lia).
    rewrite !play_succ. simpl. rewrite Hphase.
    split_tests; rewrite <- (IH _ _ _ _ Hnext); unfold relabel; now rewrite ?map_app, <- ?app_assoc.
Qed.

(* So their orders correspond. *)
Lemma final_order_relabel f t t' q out : t' mod p = t mod p ->
  final_order k (At t' (relabel f q) out) = out ++ map f (final_order k (At t q [])).
Proof.
  intros Hphase. unfold final_order. cbn [queue].
  rewrite <- (play_relabel f out _ t t') by auto. cbn [map]. rewrite app_nil_r.
  do 3 f_equal. induction q; cbn [relabel map total_lives snd]; auto.
Qed.

(* The same with the labels left alone. *)
Lemma final_order_phase t t' q out : t' mod p = t mod p ->
  final_order k (At t' q out) = out ++ final_order k (At t q []).
Proof.
  intros. rewrite <- (relabel_id q) at 1. now rewrite (final_order_relabel _ t), map_id.
Qed.

(* Their survivors correspond too. *)
Lemma survivor_relabel f t t' q out : q <> [] -> t' mod p = t mod p ->
  survivor k (At t' (relabel f q) out) = f (survivor k (At t q [])).
Proof.
  intros Hq Hphase. unfold survivor at 1. rewrite (final_order_relabel f t) by auto.
  destruct (final_order_ends t q Hq) as [others ->].
  rewrite map_app, app_assoc. apply last_last.
Qed.

(** * The survivor is one of those standing *)

(* Stated for the queues that the lemmas on laps give. *)
Lemma survivor_stands t label lives xs out : xs <> [] ->
  exists x, In x xs /\ survivor k (At t (soldiers label lives xs) out) = label x.
Proof.
  intros Hxs. set (q := soldiers (fun x => x) lives xs).
  assert (Hq : q <> []) by now destruct xs.
  exists (survivor k (At t q [])). split.
  - replace xs with (map fst q) by (unfold q, soldiers; rewrite map_map; apply map_id).
    rewrite <- (final_order_permutes t). destruct (final_order_ends t q Hq) as [others ->].
    apply in_elt.
  - rewrite soldiers_relabel. now apply survivor_relabel.
Qed.

(* So T is a label. *)
Lemma T_is_label n l : 1 <= n -> 1 <= l -> T n k l < n.
Proof.
  intros Hn Hl. rewrite (T_from 0) by auto.
  destruct (survivor_stands 0 (fun x => x) (fun _ => l) (seq 0 n) []) as (x & Hx%in_seq & Heq).
  - destruct n; [lia|easy].
  - change (survivor k (play k 0 (start n l)) = x) in Heq. lia.
Qed.

End Play.

Theorem game_ends_holds : game_ends.
Proof.
  intros n k l s Hn Hk Hl Hs.
  assert (Hempty : queue (play k s (start n l)) = []).
  { apply play_ends; rewrite ?total_lives_start; lia. }
  repeat split; auto using T_is_label; rewrite (order_from k Hk 0) by auto.
  - now apply gone_when_empty.
  - unfold start. simpl. now rewrite final_order_permutes, map_map, map_id.
Qed.
