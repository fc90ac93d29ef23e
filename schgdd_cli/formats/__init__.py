"""Files in and out. Nothing read is ever evaluated."""
