"""Load, compute, build, issue, compare: what the commands do, for programs."""
