"""Other programs' models, made into project files: reader → `imported` → `grouping` → `writer`."""
