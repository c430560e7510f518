# All that morita needs to build and to run its tests, from conda-forge and without root:
#
#     conda env create -f src/install/environment.yml     # or mamba, or micromamba
#     conda activate morita
#     make run
name: morita
channels:
  - conda-forge
  - nodefaults
dependencies:
  - c-compiler
  - make
  - pkg-config
  - libflint >=2.9
  - gmp
  - mpfr
  - lua >=5.4,<5.6
  - readline
  - jansson
  - nauty
  - zlib
  - groff # formats the manual for `help`; conda-forge has no mandoc
  - cmocka # the last two are for the tests alone
  - parallel
