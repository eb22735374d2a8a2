import { Worker } from 'node:worker_threads';
import { InputError, messageOf } from '../base/errors.js';
import { ArchiveError } from './archive.js';
import type { Archive } from './archive.js';
import type { Call, Failure, Method, Reply } from './worker.js';

// A worker cannot load TypeScript by itself, so from source it starts through a loader.
const WORKER = new URL(
  import.meta.url.endsWith('.ts') ? '../../scripts/source-archive-worker.js' : './archive-worker.js',
  import.meta.url,
);

function errorOf({ message, keys, kind, recoverable }: Failure): Error {
  if (kind) return new ArchiveError(kind, message, recoverable);
  return keys ? new InputError(message, keys) : new Error(message);
}

/** The archive in a thread that starts on first use, so that no key waits on the disk or on parsing. */
export function backgroundArchive(path: string, entry: URL = WORKER): Archive {
  const waiting = new Map<number, (reply: Omit<Reply, 'number'>) => void>();
  let worker: Worker | undefined;
  let calls = 0;
  let latest: Promise<unknown> = Promise.resolve();

  function start(): Worker {
    const started = new Worker(entry, {
      workerData: path,
      resourceLimits: { codeRangeSizeMb: 16, maxYoungGenerationSizeMb: 8 },
    });
    const stopped = (reason: string): void => {
      if (worker !== started) return;
      // The next call gets a new thread.
      worker = undefined;
      const failure = { message: `The archive stopped working: ${reason}.`, kind: 'unreadable' } as const;
      for (const settle of waiting.values()) settle({ failure });
      waiting.clear();
    };
    started.on('error', (error) => stopped(messageOf(error)));
    started.on('exit', () => stopped('its thread ended'));
    started.on('message', (reply: Reply) => {
      waiting.get(reply.number)?.(reply);
      waiting.delete(reply.number);
      // Only work under way keeps the process alive.
      if (waiting.size === 0) started.unref();
    });
    return started;
  }

  function call<M extends Method>(method: M, ...args: Parameters<Archive[M]>): ReturnType<Archive[M]> {
    const answer = new Promise((resolve, reject) => {
      const message: Call = { number: calls++, method, args };
      worker ??= start();
      worker.postMessage(message);
      worker.ref();
      waiting.set(message.number, ({ value, failure }) =>
        failure ? reject(errorOf(failure)) : resolve(value),
      );
    });
    latest = answer.catch(() => {});
    return answer as ReturnType<Archive[M]>;
  }

  return {
    path,
    list: () => call('list'),
    load: (id) => call('load', id),
    save({ patientCase, modelVersion, runs }, options) {
      // Waveforms are never saved, and copying them to the thread would hold up a key.
      const bare = runs.map((run) => ({ ...run, traces: undefined }));
      return call('save', { patientCase, modelVersion, runs: bare }, options);
    },
    rename: (id, newId) => call('rename', id, newId),
    delete: (id) => call('delete', id),
    restoreExamples: () => call('restoreExamples'),
    recover: () => call('recover'),
    async close() {
      // One save's answer may set off the next.
      for (let awaited; awaited !== latest;) await (awaited = latest);
      const closing = worker;
      worker = undefined;
      await closing?.terminate();
    },
  };
}
