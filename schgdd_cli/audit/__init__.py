"""Checks again everything that the verdicts rest on."""
