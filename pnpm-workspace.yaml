packages:
  - packages/*
  - examples/*
  - docs
  - test
  - .ci/installs

# Its binary comes as an optional dependency; the install script adds nothing.
ignoredBuiltDependencies:
  - esbuild
