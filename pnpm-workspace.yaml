packages:
  - packages/*
  - e2e
  - tooling/bench
  - tooling

# Their binaries arrive as optional dependencies, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - esbuild
  - lefthook
  - unrs-resolver

# The tools of tooling/ are run from the root, and its configs and the tests import them there.
publicHoistPattern:
  - "@eslint/js"
  - "@types/node"
  - eslint
  - fast-check
  - ignore
  - jest
  - prettier
  - turbo
  - typescript-eslint

# Changesets, which a test runs, asks for version 12. That could be hoisted in place of ours.
overrides:
  "@types/node": ^20.19.0
