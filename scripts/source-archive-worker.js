// Starts the archive's worker from its TypeScript source, for `npm run dev` and the tests.
import { register } from 'tsx/esm/api';

register();
await import('../src/archive/worker.ts');
