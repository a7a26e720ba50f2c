// Runs a pnpm command on the pinned toolchain.
import { handOver, install } from './toolchain.mjs';

install();
handOver('pnpm', process.argv.slice(2));
