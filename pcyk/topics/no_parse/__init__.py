"""Why does a sentence have no parse?"""
