"""The constructions: arrays in, array out, and no loop over blocks."""
