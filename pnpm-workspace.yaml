packages:
  - packages/*
  - apps/*

# One version of each shared library for the whole workspace.
catalog:
  rxjs: 7.8.2
  valibot: 1.6.0
  ws: 8.23.4
  '@types/ws': 8.18.2
  node-telegram-bot-api: 2.1.0

# These ship their binaries, so none of their install scripts needs to run. `node` is there for
# those who install the package; the workspace uses the one in infra/toolchain.
allowBuilds:
  '@parcel/watcher': false
  '@swc/core': false
  better-sqlite3: false
  esbuild: false
  node: false
  protobufjs: false
  unrs-resolver: false

# scripts/run.mjs installs before every command.
verifyDepsBeforeRun: false
