// A WAV file of 16-bit stereo, a chunk at a time, so that a long one is never in memory whole.

/** A sample for the left ear, and one for the right. */
export const FRAME_BYTES = 4;

export interface Recording {
  /** Frames a second. */
  readonly rate: number;
  readonly frames: number;
  chunks(): Iterable<Buffer>;
}

const [PCM, CHANNELS, BITS] = [1, 2, 16];

function whole(value: number, bytes: 2 | 4): Buffer {
  const buffer = Buffer.alloc(bytes);
  buffer.writeUIntLE(value, 0, bytes);
  return buffer;
}

/** A named part of a RIFF file. `toCome` counts its bytes that are not given here. */
function section(name: string, given: readonly Buffer[], toCome = 0): Buffer {
  const body = Buffer.concat(given);
  const padding = Buffer.alloc(body.length % 2);
  return Buffer.concat([Buffer.from(name), whole(body.length + toCome, 4), body, padding]);
}

export function* wavFile({ rate, frames, chunks }: Recording, comment: string): Generator<Buffer> {
  const format = section('fmt ', [
    whole(PCM, 2),
    whole(CHANNELS, 2),
    whole(rate, 4),
    whole(rate * FRAME_BYTES, 4),
    whole(FRAME_BYTES, 2),
    whole(BITS, 2),
  ]);
  const ascii = Buffer.from(`${comment.replace(/[^ -~]/g, '?')}\0`);
  const tags = section('LIST', [Buffer.from('INFO'), section('ICMT', [ascii])]);
  const size = frames * FRAME_BYTES;
  yield section('RIFF', [Buffer.from('WAVE'), format, section('data', [], size)], size + tags.length);
  yield* chunks();
  yield tags;
}
