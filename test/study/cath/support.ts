import { newCase } from '../../../src/case/patient-case.js';
import { withEntries } from '../../../src/study/cath/entries.js';

/** A catheter sheet from a line such as "glenn hb=15 aortaSat=82". */
export function sheet(line) {
  const [circulation, ...words] = line.split(/ (?=[\w/]+=)/);
  return withEntries(
    newCase({ circulation }),
    words.map((word) => word.split('=')),
  );
}
