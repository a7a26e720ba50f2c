import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const above = (...steps: string[]): string => join(import.meta.dirname, '..', ...steps);

/** Built, this runs from `dist/lib/`; in development, from `apps/server/src/`. */
const isBuilt = existsSync(above('migrations'));

const manifest = isBuilt ? above('package.json') : above('..', '..', 'package.json');

export const VERSION = (JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version;
export const WEB_ROOT = isBuilt ? above('web') : above('..', 'web', 'dist');
