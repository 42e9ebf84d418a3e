"""Calculations written out."""
