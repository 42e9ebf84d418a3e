"""The project as its author wrote it, with quantities converted to SI."""
