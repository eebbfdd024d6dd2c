# conda env create && conda activate solarexplore && solarexplore
name: solarexplore
channels:
  - conda-forge
dependencies:
  - python=3.12
  - pip
  - pip:
      - . # This package, with the dependencies that pyproject.toml lists.
