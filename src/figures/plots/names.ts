// What each picture of a run is called, wherever it can be asked for.
import { InputError } from '../../base/errors.js';
import { fold, quote, suggest } from '../../base/text.js';
import { TRACE_KEYS, TRACES } from '../../vocabulary/traces.js';
import type { PlotKey, TraceKey } from '../../vocabulary/traces.js';

export type PictureKey = PlotKey | 'wiggers' | 'guyton';

interface Names {
  readonly label: string;
  readonly spoken: string;
  readonly names: readonly string[];
}

const named = (label: string, ...names: string[]): Names => ({ label, spoken: label, names });

export const DIAGRAMS = {
  loop: named('Pressure-volume loop', 'pv', 'loops', 'pv loop', 'elastance', 'espvr', 'edpvr'),
  wiggers: named('Wiggers diagram', 'beat', 'cardiac cycle', 'valves'),
  guyton: named(
    'Venous return and the cardiac curve',
    'venous return',
    'cardiac curve',
    'starling',
    'frank-starling',
  ),
};

const EVERYDAY: Partial<Record<TraceKey, readonly string[]>> = {
  aortaPressure: ['aortic', 'blood pressure', 'bp', 'arterial pressure', 'arterial line'],
  cavalPressure: ['cvp'],
  paPressure: ['pulmonary artery'],
  ventricleVolume: ['volume'],
};

export function isTrace(key: PictureKey): key is TraceKey {
  return key in TRACES;
}

/** A site alone names its pressure. */
export function pictureNames(key: PictureKey): Names {
  if (!isTrace(key)) return { ...DIAGRAMS[key], names: [key, ...DIAGRAMS[key].names] };
  const { label, spoken } = TRACES[key];
  return { label, spoken, names: [key, label.replace(/ pressure$/, ''), ...(EVERYDAY[key] ?? [])] };
}

function parseAmong<Key extends PictureKey>(keys: readonly Key[], what: string, typed: string): Key {
  const found = keys.find((key) => {
    const { label, spoken, names } = pictureNames(key);
    return [label, spoken, ...names].some((name) => fold(name) === fold(typed));
  });
  if (found) return found;
  throw new InputError(`${quote(typed)} is not ${what}.${suggest(typed, keys)}`);
}

export function parsePicture(typed: string): PictureKey {
  return parseAmong([...(Object.keys(DIAGRAMS) as PictureKey[]), ...TRACE_KEYS], 'a plot', typed);
}

export function parseTrace(typed: string): TraceKey {
  return parseAmong(TRACE_KEYS, 'a trace', typed);
}
