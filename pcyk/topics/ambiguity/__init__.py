"""Where do a sentence's readings differ?"""
