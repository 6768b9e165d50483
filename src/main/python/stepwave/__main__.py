"""Lets `python -m stepwave` be the stepwave command."""

import sys

from stepwave_launcher.command import main

if __name__ == "__main__":
    sys.exit(main())
