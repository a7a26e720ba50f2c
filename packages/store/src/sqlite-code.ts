/** Such as `SQLITE_FULL`, also from inside the error that Drizzle wraps it in. Empty if none. */
export function sqliteCodeOf(error: unknown): string {
  if (typeof error !== 'object' || error === null) return '';
  if ('code' in error && String(error.code).startsWith('SQLITE_')) return String(error.code);
  return 'cause' in error ? sqliteCodeOf(error.cause) : '';
}
