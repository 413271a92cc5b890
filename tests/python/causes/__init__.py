"""Cost drivers, opportunities, the worklist, and what an episode page gives away."""
