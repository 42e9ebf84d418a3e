"""Two-dimensional sections, and the leak study of an assembly."""

from envcheck.model.fields import Model, Words


class Detail(Model):
    space: Words | None = None


class LeakStudy(Model):
    """Slots in named layers, and the pressure differences to solve for."""
