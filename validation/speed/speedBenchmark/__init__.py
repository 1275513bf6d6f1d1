"""The speed benchmark; docs/performance.md describes its method."""
