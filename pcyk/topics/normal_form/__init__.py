"""What does each step to the normal form do? The steps themselves are in `pcyk.cnf`."""
