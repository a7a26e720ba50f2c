#!/usr/bin/env node
// The `stalkmarket` command. It is copied into dist/ as it is.
await import('./lib/cli.js');
