"""Variograms, kriging and the upgrade of a DTM."""
