"""What is derived from a 3×3 window of heights, and its uncertainty."""
