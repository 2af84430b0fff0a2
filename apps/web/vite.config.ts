import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { compression } from 'vite-plugin-compression2';

export default defineConfig({
  // The server sends the compressed copies as they are, and compresses nothing itself.
  plugins: [react(), compression({ include: /\.(js|css)$/ })],
  // The server replaces the placeholder with a fresh nonce in every answer.
  html: { cspNonce: '__CSP_NONCE__' },
  build: {
    outDir: '../../dist/web',
    emptyOutDir: true,
    // The content security policy allows no fonts from data: URLs.
    assetsInlineLimit: 0,
    // In kB before compression. A browser test holds the budget that matters: the first load.
    chunkSizeWarningLimit: 900,
    rolldownOptions: {
      // Shared chunks would otherwise build their schemas before `main.tsx` has set Zod up.
      output: { strictExecutionOrder: true },
      onLog(level, log, print) {
        // The directive speaks to the React Compiler, which never sees the bundle.
        const isHarmless =
          log.code === 'MODULE_LEVEL_DIRECTIVE' &&
          /"use no memo" in ".*\/react-compiler-runtime\//.test(log.message);
        if (!isHarmless) print(level, log);
      },
    },
  },
  server: {
    // The API compares Origin with Host, so the Host header must pass unchanged.
    proxy: { '/api': { target: 'http://127.0.0.1:4400', changeOrigin: false } },
  },
});
