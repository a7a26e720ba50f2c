// Builds what has changed, then runs the `stalkmarket` command as users get it.
import { handOver, install, runQuietly } from './toolchain.mjs';

install();
runQuietly('pnpm', ['turbo', 'run', 'build', '--filter=@stalkmarket/server']);
handOver('node', ['dist/stalkmarket.js', ...process.argv.slice(2)]);
