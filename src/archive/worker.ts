// The entry point of the archive's thread.
import { parentPort, workerData } from 'node:worker_threads';
import { InputError, messageOf } from '../base/errors.js';
import { ArchiveError } from './archive.js';
import type { Archive, ArchiveFault } from './archive.js';
import { fileArchive } from './file-archive.js';

export type Method = Exclude<keyof Archive, 'path' | 'close'>;

export interface Call {
  readonly number: number;
  readonly method: Method;
  readonly args: unknown[];
}

/** An error as plain data, since its class and fields do not cross between threads. */
export interface Failure {
  readonly message: string;
  readonly keys?: readonly string[];
  readonly kind?: ArchiveFault;
  readonly recoverable?: boolean;
}

export interface Reply {
  readonly number: number;
  readonly value?: unknown;
  readonly failure?: Failure;
}

function failureOf(error: unknown): Failure {
  const message = messageOf(error);
  if (error instanceof ArchiveError) return { message, kind: error.kind, recoverable: error.recoverable };
  return error instanceof InputError ? { message, keys: error.keys } : { message };
}

const archive = fileArchive(workerData as string);
const reply = (message: Reply): void => parentPort?.postMessage(message);

parentPort?.on('message', ({ number, method, args }: Call) => {
  (archive[method] as (...args: unknown[]) => Promise<unknown>)(...args).then(
    (value) => reply({ number, value }),
    (error: unknown) => reply({ number, failure: failureOf(error) }),
  );
});
