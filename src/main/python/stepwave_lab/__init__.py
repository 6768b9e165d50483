"""The Python side of the lab. It belongs to the checkout, and is no part of the wheel."""
