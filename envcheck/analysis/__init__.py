"""Model and physics brought together into frozen results, each computed when first asked for."""
