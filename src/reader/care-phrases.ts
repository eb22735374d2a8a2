// The verbs of intensive care, which mean the same in a steady run and at the bedside.
import type { Rule } from './bedside-phrases.js';

const WHOM = '(?: (?:the )?(?:patient|baby|child|him|her|them))?';
const rule = (pattern: string, command: string): Rule => [new RegExp(`^${pattern}$`, 'i'), command];

export const CARE_IDIOMS: readonly Rule[] = [
  rule(`(sedate|paraly[sz]e|wake|calm|soothe)${WHOM}(?: up)?`, 'give $1'),
  rule(`ana?estheti[sz]e${WHOM}`, 'give arousal anaesthetised'),
  rule(`(?:cool|warm|rewarm)${WHOM}(?: down| up)?(?: to)?((?: \\d.*)?)`, 'give temperature$1'),
  rule('(?:an? )?fever(?: of| to)?((?: \\d.*)?)', 'give temperature$1'),
  rule(`feed${WHOM}`, 'give feeding yes'),
  rule('(\\d+ ?weeks) pregnant', 'give pregnancy $1'),
  rule('(?:re)?(open|close) (?:the )?(chest|sternum)', 'give $1 $2'),
  rule('drain(?: the)?((?: \\w+)?)', 'give drain$1'),
  rule('(pericardiocentesis|chest drain)', 'give $1'),
  rule('(right|left) (pneumothorax|diaphragm palsy|phrenic palsy)', 'give $2 $1'),
  rule('(?:pace |pacing |set pacing )?((?:aai|vvi|ddd)\\b.*)', 'give pacing $1'),
  rule('(?:pace|start pacing)', 'give pacing'),
  rule('(?:transfuse|transfusion|give blood)(?: of)?((?: [\\d.,]+ ?(?:ml|cc).*)?)', 'give transfuse$1'),
];

/** With a pacemaker to set, or a rhythm that needs one. Otherwise a rate alone sets HR. */
export const PACE_AT: Rule = rule('pace(?: (?:the )?heart)?(?: at| to)? (\\d.*)', 'give pacing $1');
