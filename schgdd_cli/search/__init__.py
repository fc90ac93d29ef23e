"""The seeded, budgeted searches that found the tables in data/found."""
