"""Pure functions on SI numbers, one method a module. Nothing here knows a project, a file or a rule."""
