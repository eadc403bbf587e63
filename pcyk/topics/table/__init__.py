"""What is in the CYK table, and how did it get there?"""
