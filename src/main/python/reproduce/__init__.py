"""Runs the notebooks headless and has the report written. reproduce.sh is the way in."""
