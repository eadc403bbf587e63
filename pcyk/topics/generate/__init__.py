"""What sentences does a grammar make?"""
