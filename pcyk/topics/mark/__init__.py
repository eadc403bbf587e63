"""Is this tree one of the grammar's, and if not, what is wrong with it?"""
