packages:
  - packages/*
  - examples/*
  - docs
  - test

# esbuild's binary comes as an optional dependency, protobufjs's script only checks
# a version range, and msw's copies a service worker that we don't use.
ignoredBuiltDependencies:
  - esbuild
  - msw
  - protobufjs
