packages:
  - packages/*
  - examples/*
  - docs
  - .ci/api
  - .ci/installs

# Its binary comes as an optional dependency; the install script adds nothing.
ignoredBuiltDependencies:
  - esbuild
