(* Section 3.1 of the paper: who is left after l < k laps and the hits that follow them. *)

Require Export Laps.

(* The paper's S2 is the soldiers who have a skip in the first l laps. *)
Lemma S2_by_skips n k l : S2 n k l = below n (fun x => 0 <? skips (k+1) n x l).
Proof.
  apply below_ext. intros x Hx. unfold skips. rewrite <- some_below_count.
  apply eq_true_iff_eq. unfold some_below. rewrite !existsb_exists.
  setoid_rewrite in_seq. setoid_rewrite andb_true_iff. setoid_rewrite Nat.eqb_eq. split.
  - intros (t & Ht & Hskip & <-). exists (t/n). divide t by n. split; [nia|].
    now replace (t/n * n + t mod n) with t by lia.
  - intros (j & Hj & Hskip). exists (j*n + x). repeat split; auto; try nia.
    apply mod_is with j; lia.
Qed.

(* d hits in a row remove the first d soldiers with one life, or all if there are fewer. *)
Lemma queue_after_hits k d : forall xs t out, (forall i, i < d -> (t + i) mod (k+1) <> 0) ->
  queue (play k d (At t (soldiers (fun x => x) (fun _ => 1) xs) out)) =
  map (fun x => (x, 1)) (skipn d xs).
Proof.
  induction d as [|d IH]; intros [|x xs] t out Hhits; auto.
  - now rewrite play_empty.
  - pose proof (Hhits 0) as Hfirst. rewrite Nat.add_0_r in Hfirst.
    rewrite play_succ. simpl. split_tests; try lia.
    apply IH. intros. rewrite <- Nat.add_assoc. apply Hhits. lia.
Qed.

Theorem section31_corrected_holds : section31_corrected.
Proof.
  intros n k l p Hcoprime Hn Hl last_skip L. subst p. assert (Hk : 1 <= k) by lia.
  (* Lap l ends s visits into a round, and s = n - L. *)
  pose proof (no_small_multiple n (k+1) l Hcoprime ltac:(lia)).
  divide (l*n) by (k+1). set (s := (l*n) mod (k+1)) in *.
  assert (L = n - s) as -> by (apply mod_is with (l-1); unfold last_skip; nia).
  replace (last_skip + (k+1)) with (l*n + (k+1 - (n - (n-s)))) by lia.
  change (after ?visits n k l) with (play k visits (start n l)).
  rewrite play_add, first_laps, (soldiers_ext _ _ (fun _ => 1)), queue_after_hits; try lia.
  - now rewrite S2_by_skips.
  - intros i Hi. rewrite (mod_is _ _ (l*n / (k+1)) (s + i)); lia.
  - intros x [_ ?%Nat.ltb_lt]%in_below.
    pose proof (skipped_at_most_once (k+1) n x l) as Honce.
    rewrite Hcoprime, Nat.div_1_r in Honce. lia.
Qed.

Theorem section31_as_printed_misses_the_skip_holds : section31_as_printed_misses_the_skip.
Proof.
  intros Hprinted. specialize (Hprinted 13 4 3 eq_refl ltac:(lia) ltac:(lia)).
  vm_compute in Hprinted. discriminate.
Qed.
