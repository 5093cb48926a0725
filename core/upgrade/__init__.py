"""Correcting a DTM with surveyed heights, and saying how much error remains."""
