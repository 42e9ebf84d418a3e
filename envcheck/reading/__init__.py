"""Files in: YAML with positions, includes, the built-in libraries and the importers."""
