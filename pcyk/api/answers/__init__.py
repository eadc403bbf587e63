"""A module for each command's answer: it asks a topic for the data, and names the wording for each format."""
