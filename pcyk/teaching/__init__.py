"""Questions asked of a forest or a grammar. They return data and print nothing."""
