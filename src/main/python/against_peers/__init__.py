"""Times auto against native programs on the same files. bin/compare runs this."""
