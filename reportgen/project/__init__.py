"""Reading and validating project files and their tables."""
