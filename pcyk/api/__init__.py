"""The public objects, which `pcyk` names, and the calls that the command line and the page make."""
