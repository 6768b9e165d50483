"""Prints the names of the files of bin/requirements that the planned notebooks need."""

from reproduce.plan import parse

if __name__ == "__main__":
    print(*parse().requirements)
