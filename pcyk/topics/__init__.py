"""A folder for each question that a user asks: its computing, then its wording."""
