"""`episodes run`: from a folder of claims to reports, by driving the dbt project."""
