// Lays out what the image holds for each platform: the build, and of SQLite only what runs there.
import { cpSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';

const PREBUILDS = { arm64: 'linux-arm64.node', amd64: 'linux-x64.node' };

const [target] = process.argv.slice(2);
const root = join(import.meta.dirname, '..');
const sqlite = realpathSync(join(root, 'node_modules', 'better-sqlite3'));

for (const [platform, prebuild] of Object.entries(PREBUILDS)) {
  const app = join(target, platform);
  cpSync(join(root, 'dist'), join(app, 'dist'), { recursive: true });
  for (const part of ['package.json', 'LICENSE', 'lib', join('prebuilds', prebuild)]) {
    cpSync(join(sqlite, part), join(app, 'node_modules', 'better-sqlite3', part), {
      recursive: true,
    });
  }
  mkdirSync(join(app, 'bin'));
  symlinkSync('../dist/stalkmarket.js', join(app, 'bin', 'stalkmarket'));
}
mkdirSync(join(target, 'empty'), { mode: 0o700 });
