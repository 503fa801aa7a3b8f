"""From a trace to HTML, PDF and the results file."""
