import { CIRCULATION_KEYS, CIRCULATIONS } from '../case/circulations.js';
import type { ControlScreen, Row } from './rows.js';

const HEADINGS = {
  infant: 'Stage 1, infant',
  toddler: 'Stage 2, toddler',
  child: 'Stage 3, child or adult',
} as const;

export const TYPE_SCREEN: ControlScreen = {
  title: 'Type of circulation',
  rows: () =>
    CIRCULATION_KEYS.flatMap((key, at): Row[] => {
      const { label, size, stage, summary } = CIRCULATIONS[key];
      const option: Row = { id: key, look: 'option', label, help: summary };
      if (size === 'adult' || (at > 0 && CIRCULATIONS[CIRCULATION_KEYS[at - 1]].stage === stage))
        return [option];
      return [{ id: size, look: 'heading', label: HEADINGS[size] }, option];
    }),
  primary: () => ({ label: 'Next', run: (app) => app.act('next') }),
};
