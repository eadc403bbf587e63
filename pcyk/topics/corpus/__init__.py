"""Does a grammar parse what it should, and nothing else?"""
