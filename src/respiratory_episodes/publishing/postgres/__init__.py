"""Publishes the marts to a PostgreSQL schema, in one transaction."""
