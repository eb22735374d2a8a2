// What people type at the bedside, where some words mean other things than they do in a steady run.
export type Rule = readonly [pattern: RegExp, command: string];

export const BEDSIDE_IDIOMS: readonly Rule[] = [
  [/^(?:wait|skip|(?:skip|go|fast) (?:ahead|forward))(?: for| by)?((?: [-.\d].*)?)$/i, 'wait$1'],
  [/^(?:wait|skip) (?:for )?(?:an?|one) (hour|minute)$/i, 'wait 1 $1'],
  [/^(?:go back|rewind|try again)$/i, 'rewind'],
  [/^(?:go back|back|rewind) to (?:before )?(?:the )?(.+)$/i, 'rewind $1'],
  [/^(?:go )?back (?:by )?(\d.*?)(?: ago)?$/i, 'rewind by $1'],
  [/^why(?: between| from)?((?: .*)?)$/i, 'why between$1'],
  [/^(?:(?:take|do|get|send|show) )?(?:an? |the )?(?:blood gas|gas|gases|lactate|ph)$/i, 'gas'],
  [/^(?:status|changes|numbers|summary|what is running|time|what time is it)$/i, 'vitals'],
  [/^(block|clot|unblock|open|reopen|close) (?:the )?(shunt|duct)((?: over .*)?)$/i, 'event $1 $2$3'],
  [/^(?:start |cause )?(apno?ea)$/i, 'event $1'],
  [
    /^(?:give )?(?:an? )?(?:transfuse|transfusion|blood(?! gas| pressure))(?: of)?((?: \d.*)?)$/i,
    'give transfuse$1',
  ],
  [/^(?:saline|bolus)((?: \d.*)?)$/i, 'give bolus$1'],
  [/^(?:start )?bleed(?:ing)?(?: at)?((?: \d.*)?)$/i, 'event bleed$1'],
  [/^(?:compare|overlay) attempts$/i, 'overlay'],
  [/^stop$/i, 'stop treatment'],
  [/^(?:play|resume|run|continue|start)$/i, 'pause'],
  [/^leave$/i, 'leave bedside'],
];
