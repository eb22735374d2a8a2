// Starts the engine's worker from its TypeScript source, for `npm run dev` and the tests.
import { register } from 'tsx/esm/api';

register();
export default (await import('../src/engine/worker.ts')).default;
