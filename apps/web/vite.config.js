import { defineConfig } from 'vite';

export default defineConfig({
  build: {
    // The content security policy allows only files, so nothing may be inlined.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    // Libraries carry "use client" for server rendering, which is not done here.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
  server: { proxy: { '/api': { target: 'http://127.0.0.1:3847', ws: true } } },
});
