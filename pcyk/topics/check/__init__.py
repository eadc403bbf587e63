"""Is anything wrong with a grammar?"""
