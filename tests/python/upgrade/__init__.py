"""What an earlier release made and promised, under today's code."""
