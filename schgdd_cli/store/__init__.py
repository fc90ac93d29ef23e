"""Read access to the tables and families in data/."""
