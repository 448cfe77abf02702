package minima

// purgeLeaf takes what a leaf owes from its soldiers, and closes them up.
func (t *tree) purgeLeaf(s subtree, rank int32) {
	loss, w, count, kept := t.owed(s), t.width, int(t.counts[s.node]), 0
	lives := t.lives[s.first*t.leaf*w:]
	labels := t.labels[s.first*t.leaf:]
	next := 0 // the first who has not been closed up
	closeUp := func(end int) {
		if kept < next {
			copy(lives[kept*w:], lives[next*w:end*w])
			copy(labels[kept:], labels[next:end])
		}
		kept, next = kept+end-next, end+1
	}
	for start := 0; start < count; start += t.period {
		end := min(start+t.period, count)
		t.steps += leafRows * t.rowCost(end-start)
		if !lives[start*w:end*w].subtract(loss, w) {
			continue
		}
		for i := start; i < end; i++ {
			if lives[i*w] == 0 && lives[i*w:][:w].isZero() {
				t.gone = append(t.gone, departure{labels[i], rank + int32(i)})
				closeUp(i)
			}
		}
	}
	closeUp(count)
	t.gatherLeaf(s, kept)
}

func (t *tree) gatherLeaf(s subtree, count int) {
	t.counts[s.node] = int32(count)
	now, before := t.minima(s)
	lives := t.lives[s.first*t.leaf*t.width:][:count*t.width]
	for lives = lives[copy(now, lives):]; len(lives) > 0; {
		part := lives[:min(len(now), len(lives))]
		now.lower(part, t.width)
		lives = lives[len(part):]
	}
	copy(before, now)
}
