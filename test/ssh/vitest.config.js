import { defineConfig } from 'vitest/config';

// Apart from `npm test`, since it needs OpenSSH's server, and root to start it.
export default defineConfig({ test: { include: ['test/ssh/*.test.ts'], testTimeout: 180_000 } });
