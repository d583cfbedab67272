packages:
  - packages/*
  - examples/*
  - docs
  - test

# esbuild's binary comes as an optional dependency, and protobufjs's script only checks a version range.
ignoredBuiltDependencies:
  - esbuild
  - protobufjs
