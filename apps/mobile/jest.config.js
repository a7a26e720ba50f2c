export default {
  preset: 'jest-expo/android',
  roots: ['<rootDir>/src'],
  setupFilesAfterEnv: ['<rootDir>/src/testing/setup.ts'],
  // With a cold cache, the first test also waits for React Native to be compiled.
  testTimeout: 300_000,
};
