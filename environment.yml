# conda env create && conda activate solarexplore && solarexplore
name: solarexplore
channels:
  - conda-forge
dependencies:
  - python=3.11
  - pip
  - pip:
      - . # This package, with the dependencies that pyproject.toml lists.
