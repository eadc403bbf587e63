"""How unexpected is each word?"""
