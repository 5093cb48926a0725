"""What the algorithms share: parameters, reading their values, writing and styling outputs."""
