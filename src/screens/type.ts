import { CIRCULATION_KEYS, CIRCULATIONS } from '../vocabulary/circulations.js';
import type { Circulation } from '../vocabulary/circulations.js';
import type { ControlScreen, Row } from './rows.js';

/** Each heading, by the circulation that it stands above. */
const HEADINGS: Partial<Record<Circulation, string>> = {
  mbt: 'Stage 1, infant',
  glenn: 'Stage 2, toddler',
  'tcpc-child': 'Stage 3, child or adult',
  hlhs: 'Other anatomies',
};

export const TYPE_SCREEN: ControlScreen = {
  title: 'Type of circulation',
  rows: () =>
    CIRCULATION_KEYS.flatMap((key): Row[] => {
      const { label, summary } = CIRCULATIONS[key];
      const [heading, option] = [HEADINGS[key], { id: key, look: 'option', label, help: summary } as const];
      return heading ? [{ id: heading, look: 'heading', label: heading }, option] : [option];
    }),
  primary: () => ({ label: 'Next', run: (app) => app.act('next') }),
};
