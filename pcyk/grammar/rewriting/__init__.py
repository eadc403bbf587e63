"""New weights in the text that a grammar was written in."""
