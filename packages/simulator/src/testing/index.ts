export * from './official-kite.ts';
