"""One set of Medicare histories, written in every format from its published layout alone."""
