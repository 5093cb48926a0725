"""Planning a control survey, and measuring a DTM's error from it."""
