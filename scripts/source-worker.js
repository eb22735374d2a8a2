// Starts the engine's worker from its TypeScript source, for `npm run dev` and the tests.
import { register } from 'tsx/esm/api';

register();
const worker = await import('../src/engine/host/worker.ts');
export const { workAll, workCourse } = worker;
export default worker.default;
