"""How many readings has a sentence, and which are the best?"""
