package story

// Steps returns how to deal, for a page that lays out the crib in its own way.
func (c Crib) Steps() []string { return c.dealing() }

// Glimpses names the cards that come out last: "1st (AC) and 17th (4D)".
func (c Crib) Glimpses() string { return c.glimpses() }
