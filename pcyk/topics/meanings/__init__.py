"""What does each reading mean, and which mean the same?"""
