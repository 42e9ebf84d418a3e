"""Published cases. The tests assert them, and `tools/generate_docs.py` prints them as docs/validation.md."""
