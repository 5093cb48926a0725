"""Taking the noise out of a DTM, and describing the error that remains."""
