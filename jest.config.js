// `*.data.test.ts` files check the product against real prices, holdings and broker replies, which
// cannot be redistributed. They run alone, and only when this variable names the folder of samples.
const onSampleData = Boolean(process.env.STALKMARKET_SAMPLE_DATA);

export default {
  rootDir: process.cwd(),
  testMatch: [onSampleData ? '**/src/**/*.data.test.ts' : '**/src/**/*.test.ts'],
  testPathIgnorePatterns: [
    '/node_modules/',
    '/apps/mobile/',
    ...(onSampleData ? [] : ['\\.data\\.test\\.ts$']),
  ],
  testTimeout: 60_000,
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }] },
  // Gives each file its own process: better-sqlite3 keeps the error class of the first file it sees.
  workerIdleMemoryLimit: '1KB',
};
