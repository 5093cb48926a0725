"""Surfaces from points by methods other than kriging."""
