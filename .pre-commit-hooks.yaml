- id: envcheck
  name: envcheck
  description: Check the building envelope projects that a commit touches.
  entry: envcheck check --changed
  language: python
  # Every changed file is passed, since an include may have any name.
  # pre-commit does not pass deleted files, and a deleted include must still be noticed.
  always_run: true
  require_serial: true
