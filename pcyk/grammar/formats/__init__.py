"""From the text of a grammar file to its rules, and back."""
