// Fetches the pinned Node and pnpm and the dependencies when they are missing, and runs commands on
// them, so that a fresh clone needs nothing but Node 20 and npm.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const toolchain = join(root, 'infra', 'toolchain');
const options = {
  cwd: root,
  shell: process.platform === 'win32',
  env: {
    ...process.env,
    TURBO_TELEMETRY_DISABLED: '1',
    PATH: join(toolchain, 'node_modules', '.bin') + delimiter + process.env.PATH,
  },
};

export function install() {
  // pnpm runs the root's `prepare` script during the install below, which would start this again.
  if (process.env.STALKMARKET_INSTALLING) process.exit(0);
  const pinned = readFileSync(join(toolchain, 'package-lock.json'), 'utf8');
  const stamp = join(toolchain, 'node_modules', '.installed');
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== pinned) {
    console.error('Fetching the pinned Node and pnpm, then the dependencies. This happens once.');
    runQuietly('npm', ['ci', '--global=false', '--no-audit', '--no-fund', '--prefix', toolchain]);
    writeFileSync(stamp, pinned);
  }
  runQuietly('pnpm', ['install', '--frozen-lockfile', '--filter=!@stalkmarket/mobile']);
}

/** Shows the command's output only if it fails, and then exits. */
export function runQuietly(command, args) {
  const env = { ...options.env, STALKMARKET_INSTALLING: '1' };
  const result = spawnSync(command, args, { ...options, env, encoding: 'utf8' });
  if (result.status === 0) return;
  console.error(`${command} ${args.join(' ')} failed:`);
  console.error(result.error?.message ?? result.stdout + result.stderr);
  process.exit(1);
}

/** Gives the command the terminal and our signals, and exits as it does. */
export function handOver(command, args) {
  const child = spawn(command, args, { ...options, stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
  child.on('exit', (status) => process.exit(status ?? 1));
}
