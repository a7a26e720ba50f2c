export default {
  preset: 'jest-expo/android',
  roots: ['<rootDir>/src'],
  setupFilesAfterEnv: ['<rootDir>/src/testing/setup.ts'],
  testTimeout: 120_000,
};
