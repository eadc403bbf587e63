"""What grammar do these trees imply, and how well does a grammar match them?"""
