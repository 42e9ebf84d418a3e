"""Steady 2D air, heat and vapour transport. `layout`, `grading` and `conditions` import no NumPy; the rest do."""
