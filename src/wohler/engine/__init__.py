"""Orders a plan's parts, evaluates them, records the trace and judges."""
