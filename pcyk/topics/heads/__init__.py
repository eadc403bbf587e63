"""Which word heads each phrase, and so who does what."""
