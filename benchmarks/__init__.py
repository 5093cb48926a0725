"""Speed, memory and accuracy beside the peers. Run by tools/bench; not shipped."""
