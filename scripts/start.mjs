// `npm start`: builds what has changed, then runs the service as users get it.
import { handOver, install, runQuietly } from './toolchain.mjs';

install();
runQuietly('pnpm', ['turbo', 'run', 'build', '--filter=@stalkmarket/server']);
handOver('node', ['dist/stalkmarket.js', 'start', ...process.argv.slice(2)]);
