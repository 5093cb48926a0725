"""Lines of sight over a DTM, and their probability."""
