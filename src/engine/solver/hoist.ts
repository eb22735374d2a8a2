/** Statements with their constant parts moved out. */
export interface Hoisted {
  /** Run once for each set of coefficients. They fill further entries of `c`. */
  readonly prepare: string[];
  readonly statements: string[];
  /** The length that `c` needs. */
  readonly length: number;
}

const DEFINITION = /^const (\w+) = ([^,]*);$/;
/** Nothing but coefficients, numbers and arithmetic. */
const CONSTANT = /^(c\[\d+\]|[\d\s.()+*/-])*$/;

/**
 * Most of a network is linear, so much of its elimination is the same at every step. Each definition that depends only on
 * the `length` coefficients becomes one more of them.
 */
export function hoisted(all: readonly string[], length: number): Hoisted {
  const known = new Map<string, string>();
  const [prepare, statements]: string[][] = [[], []];
  for (const each of all) {
    const statement = each.replace(/\b[a-z]+\d+\b/g, (name) => known.get(name) ?? name);
    const [, name, expression] = DEFINITION.exec(statement) ?? [];
    if (!name || !CONSTANT.test(expression)) statements.push(statement);
    else if (/^c\[\d+\]$/.test(expression)) known.set(name, expression);
    else {
      known.set(name, `c[${length}]`);
      prepare.push(`c[${length++}] = ${expression};`);
    }
  }
  return { prepare, statements, length };
}
