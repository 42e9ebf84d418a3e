"""Results out: terminal text, JSON, CI formats, figures and reports."""
