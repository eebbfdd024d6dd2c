# Binder reads this file and ignores the one in the root.
name: solarexplore
channels:
  - conda-forge
dependencies:
  - python=3.11
  - pip
  - pip:
      - .. # This package, with the dependencies that pyproject.toml lists.
