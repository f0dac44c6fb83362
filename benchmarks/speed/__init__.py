"""Times Dicrotic beside the programs that a user might write instead."""
