packages:
  - packages/*
  - examples/*
  - docs
  - test

# Its binary comes as an optional dependency; the install script adds nothing.
ignoredBuiltDependencies:
  - esbuild
