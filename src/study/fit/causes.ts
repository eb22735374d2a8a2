// What can lower arterial saturation, other than the balance of flows and of oxygen use.
import type { InputKey } from '../../vocabulary/inputs.js';
import type { ResultKey } from '../../vocabulary/results.js';
import { LESIONS } from '../../vocabulary/lesions.js';

interface Cause {
  /** As it stands in a sentence. */
  readonly words: string;
  /** Where blood bypasses the lungs: the result that gives its size. */
  readonly flow?: ResultKey;
}

function lesionCauses(withFlow: boolean): Partial<Record<InputKey, Cause>> {
  return Object.fromEntries(
    Object.entries(LESIONS).flatMap(([key, { desaturates: words, measuredBy: flow }]) =>
      words && withFlow === (flow !== null) ? [[key, { words, flow: flow ?? undefined }]] : [],
    ),
  );
}

export const CAUSES: Partial<Record<InputKey, Cause>> = {
  lungSat: { words: 'lung disease' },
  rightLungSat: { words: 'disease of the right lung' },
  leftLungSat: { words: 'disease of the left lung' },
  ...lesionCauses(false),
  fenestration: { words: 'a fenestration', flow: 'fenestrationFlow' },
  ...lesionCauses(true),
};

export const CAUSE_KEYS = Object.keys(CAUSES) as InputKey[];

export function isBypass(key: InputKey): boolean {
  return CAUSES[key]?.flow !== undefined;
}

/** The explanation that these inputs stand for. Any that is not a cause acts through oxygen use or pulmonary flow. */
export function causeWords(keys: readonly InputKey[]): string {
  const words = keys.map(
    (key) => CAUSES[key]?.words ?? (key === 'vo2' ? 'high oxygen use' : 'low lung flow'),
  );
  return [...new Set(words)].join(' with ');
}
