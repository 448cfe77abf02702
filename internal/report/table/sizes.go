package table

// VariesOnlySize reports whether n alone tells the games of the family apart.
func (s *Sweep) VariesOnlySize() bool { return len(s.loops) == 1 }
