"""`pcyk fit`: the weights of a grammar, learned from sentences."""
