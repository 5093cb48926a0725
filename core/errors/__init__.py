"""The error of a DTM: its model, its file and fields drawn from it."""
