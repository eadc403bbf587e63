"""The immutable grammar, its readers and writers, and facts about it."""
