"""From what a user typed to the tokens that the chart reads."""
