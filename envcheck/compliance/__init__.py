"""Rule sets, their expressions, findings and the verdict."""
