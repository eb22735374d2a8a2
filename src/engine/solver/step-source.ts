// The solver's inner loop: one time step, written out as straight-line JavaScript for each shape of network.
// Only indices enter the source; every number of a patient arrives in the coefficient array.
//
// The step is BDF2: y' = (y − history) / τ, with history = (4·y₋₁ − y₋₂) / 3 and τ two thirds of the step.
// Newton's method makes each branch linear, Q = a·P(from) − b·P(to) + s, and each node too, V / τ = m·P + z.
// Balancing the flows at each node then gives a sparse system in the pressures. Every iterate conserves volume.
import { eliminationSource } from './elimination.js';
import type { SymbolicSystem } from './elimination.js';
import { hoisted } from './hoist.js';
import type { Hoisted } from './hoist.js';
import { AIR } from './network.js';
import type { Branch, Chamber, Network } from './network.js';

/** mmHg. Newton's method stops once no law is further than this from its straight line. */
const TOLERANCE = 2e-3;
/** mmHg below its surround, within which the law of collapse is a straight line to well within that tolerance. */
const HARDLY_FLAT = 0.02;
const MOST_ITERATIONS = 40;
/** Coefficients of each node, each branch and the sac, after τ and 1 / τ. */
export const SLOTS = 6;

/** Statements, by where they stand in the step. */
interface Source extends SymbolicSystem {
  readonly before: string[];
  readonly linearise: string[];
  readonly check: string[];
  /** Conditions under which the step is not valid. */
  readonly unless: string[];
  readonly after: string[];
}

const slots = (element: number): string[] =>
  Array.from({ length: SLOTS }, (_, n) => `c[${2 + SLOTS * element + n}]`);
const cell = (row: 'at' | 'last' | 'older', column: number): string => `rows[${row} + ${column}]`;
const above = (pressure: string, surround: string): string =>
  surround === AIR ? pressure : `(${pressure} - ${surround})`;

function addVessel(source: Source, i: number, surround: string): void {
  const [compliance, m] = slots(i);
  source.matrix[i].set(i, m);
  source.rightSide[i] = surround === AIR ? `h${i}` : `h${i} + ${m} * ${surround}`;
  source.after.push(`${cell('at', i)} = ${compliance} * ${above(`p${i}`, surround)};`);
}

/** x is the volume above v0 about which the wall is made linear. It may climb the exponential only so fast. */
function addChamber(source: Source, i: number, { activation, surround }: Chamber, inSac: boolean): void {
  const [elastance, v0, c, d, recoil, lag] = slots(i);
  source.before.push(
    `let x${i} = 2 * ${cell('last', i)} - ${cell('older', i)} - ${v0}, v${i} = 0.5;`,
    `const active${i} = ${activation} * ${elastance};`,
  );
  source.linearise.push(
    `const passive${i} = ${c} * Math.exp(${d} * x${i}), under${i} = 0.5 * (x${i} - Math.abs(x${i}));`,
    `const wall${i} = active${i} * (x${i} + ${lag} * ((${v0} + x${i}) * perTau - h${i})) + passive${i} - ${c} - ${recoil} * under${i} * under${i} + ${surround === AIR ? 0 : surround};`,
    `const give${i} = 1 / (active${i} * (1 + ${lag} * perTau) + ${d} * passive${i} - 2 * ${recoil} * under${i});`,
  );
  source.matrix[i].set(i, `give${i} * perTau`);
  source.rightSide[i] = `h${i} - (${v0} + x${i} - give${i} * wall${i}) * perTau`;
  source.check.push(
    `const dx${i} = give${i} * (p${i} - wall${i}${inSac ? ' - squeeze' : ''}), climb${i} = ${d} * dx${i}, next${i} = x${i} + dx${i};`,
    `const sunk${i} = 0.5 * (next${i} - Math.abs(next${i})) - under${i};`,
    `error += passive${i} * climb${i} * climb${i} + ${recoil} * sunk${i} * sunk${i};`,
    `v${i} = ${v0} + next${i}; x${i} += Math.min(climb${i}, 1) / ${d};`,
  );
  source.after.push(`${cell('at', i)} = v${i};`);
}

/**
 * The sac's pressure is made linear with the walls, so each chamber's volume follows every chamber's pressure:
 * `squeeze = sacBase + sacShare·Σ give·P`. It must come after the chambers' own statements, and its check before theirs.
 */
function addSac(source: Source, { nodes, branches }: Network): void {
  const [c, d, v0] = slots(nodes.length + branches.length);
  const inside = nodes.flatMap(({ kind }, i) => (kind === 'chamber' ? i : []));
  const total = (term: (i: number) => string): string => `(${inside.map(term).join(' + ')})`;
  source.linearise.push(
    `const sac = ${c} * Math.exp(${d} * (${total((i) => `x${i} + ${slots(i)[1]}`)} - ${v0}));`,
    `const sacShare = 1 / (1 / (${d} * sac) + ${total((i) => `give${i}`)});`,
    `const sacBase = sac - sacShare * ${total((i) => `give${i} * (wall${i} + sac)`)};`,
  );
  for (const i of inside) {
    source.rightSide[i] += ` + give${i} * sacBase * perTau`;
    for (const j of inside)
      source.matrix[i].set(j, `${source.matrix[i].get(j) ?? ''} - give${i} * give${j} * sacShare * perTau`);
  }
  source.check.unshift(
    `const squeeze = sacBase + sacShare * ${total((i) => `give${i} * p${i}`)};`,
    'error += ((squeeze - sac) * (squeeze - sac)) / sac;',
  );
}

/** The slope and offset of the collapse law (network.ts) at one end of a branch. */
function addCollapse(
  source: Source,
  id: string,
  node: number,
  surround: string,
): [slope: string, offset: string] {
  const x = above(`p${node}`, surround);
  // A bound of exactly 0 would be compiled as an integer, and compiled again at the first collapse.
  const squashed = `Math.max(-2, Math.min(1e-15, ${x}))`;
  source.linearise.push(
    `const w${id} = ${squashed}, slope${id} = 1 + 0.5 * w${id};`,
    `const offset${id} = Math.max(${x}, 0) + w${id} + 0.25 * w${id} * w${id} - slope${id} * p${node};`,
  );
  source.check.push(`const dw${id} = ${squashed} - w${id};`, `error += 4 * dw${id} * dw${id};`);
  return [`slope${id}`, `offset${id}`];
}

/** u is the flow about which the branch is made linear, and `open` is 1 or 0. */
function addBranch(source: Source, { nodes }: Network, j: number, each: Branch): void {
  const [from, to] = [each.from, each.to].map((name) => nodes.findIndex((node) => node.name === name));
  const column = 2 * nodes.length + j;
  const [last, older] = [cell('last', column), cell('older', column)];
  const [r, conductance, k, inertia, head] = slots(nodes.length + j);
  const { before, linearise, check } = source;
  const hasJet = each.k !== undefined;

  const pushes = [
    ...(each.l ? [`${inertia} * (4 * ${last} - ${older})`] : []),
    ...(each.head !== undefined ? [head] : []),
  ];
  if (pushes.length > 0) before.push(`const push${j} = ${pushes.join(' + ')};`);
  const push = pushes.length > 0 ? ` + push${j}` : '';
  const offsets = pushes.length > 0 ? [`push${j}`] : [];
  before.push(`let q${j} = 0.5;`);
  if (each.valve) before.push(`let open${j} = Math.sign(Math.max(${last}, 0));`);
  if (hasJet) {
    const guess = `2 * ${last} - ${older}`;
    before.push(`let u${j} = ${each.valve ? `Math.max(${guess}, 0)` : guess};`);
    linearise.push(`const jet${j} = ${k} * Math.abs(u${j});`);
    offsets.push(`jet${j} * u${j}`);
  }
  const g = hasJet ? `1 / (${r} + 2 * jet${j})` : conductance;
  linearise.push(`const g${j} = ${each.valve ? `open${j} * ` : ''}${g};`);

  let [a, b] = [`g${j}`, `g${j}`];
  if (each.collapsesUnder) {
    const [slopeIn, offsetIn] = addCollapse(source, `In${j}`, from, each.collapsesUnder);
    const [slopeOut, offsetOut] = addCollapse(source, `Out${j}`, to, each.collapsesUnder);
    linearise.push(`const a${j} = g${j} * ${slopeIn}, b${j} = g${j} * ${slopeOut};`);
    offsets.push(`${offsetIn} - ${offsetOut}`);
    [a, b] = [`a${j}`, `b${j}`];
  }
  const add = (row: number, at: number, term: string): unknown =>
    source.matrix[row].set(at, `${source.matrix[row].get(at) ?? ''} ${term}`);
  add(from, from, `+ ${a}`);
  add(from, to, `- ${b}`);
  add(to, to, `+ ${b}`);
  add(to, from, `- ${a}`);
  if (offsets.length > 0) {
    linearise.push(`const s${j} = g${j} * (${offsets.join(' + ')});`);
    source.rightSide[from] += ` - s${j}`;
    source.rightSide[to] += ` + s${j}`;
  }

  const drop = a === b ? `${a} * (p${from} - p${to})` : `${a} * p${from} - ${b} * p${to}`;
  check.push(`q${j} = ${drop}${offsets.length > 0 ? ` + s${j}` : ''};`);
  if (hasJet) check.push(`error += ${k} * (q${j} - u${j}) * (q${j} - u${j}); u${j} = q${j};`);
  if (each.valve) {
    check.push(
      `const opens${j} = Math.sign(Math.max(open${j} * q${j} + (1 - open${j}) * ${conductance} * (p${from} - p${to}${push}), 0));`,
      `error += Math.abs(opens${j} - open${j}); open${j} = opens${j};${hasJet ? ` u${j} *= opens${j};` : ''}`,
    );
  }
  source.after.push(`${cell('at', column)} = q${j};`);
}

/** The branch as a plain tube, which it is while no vein is flat or shut. The step then says where that fails. */
function widened({ unless }: Source, { nodes }: Network, j: number, each: Branch): Branch {
  const { collapsesUnder, valve, ...plain } = each;
  const ends = [each.from, each.to].map((name) => `p${nodes.findIndex((node) => node.name === name)}`);
  if (collapsesUnder)
    unless.push(...ends.map((pressure) => `${above(pressure, collapsesUnder)} < -${HARDLY_FLAT}`));
  if (valve && each.l) return each;
  if (valve) unless.push(`q${j} < 0`);
  return plain;
}

/** The network with each mention of a drive replaced by the variable that holds it, so that no name enters the source. */
function withDriveVariables(network: Network): Network {
  const variable = (name: string): string => {
    const at = network.drives.findIndex((drive) => drive.name === name);
    if (at < 0 && name !== AIR) throw new Error(`The network has no drive named ${name}.`);
    return at < 0 ? AIR : `drive${at}`;
  };
  return {
    ...network,
    nodes: network.nodes.map((node) => ({
      ...node,
      surround: variable(node.surround),
      ...(node.kind === 'chamber' && { activation: variable(node.activation) }),
    })),
    branches: network.branches.map((each) =>
      each.collapsesUnder ? { ...each, collapsesUnder: variable(each.collapsesUnder) } : each,
    ),
  };
}

/** With `distended`, the step is for a network whose veins are all open. Derived coefficients go from `firstFree` on. */
export function stepSource(named: Network, distended: boolean, firstFree: number): Hoisted {
  const network = withDriveVariables(named);
  const { nodes, branches, drives } = network;
  const width = 2 * nodes.length + branches.length;
  const matrix = nodes.map(() => new Map<number, string>());
  const source: Source = {
    before: [],
    linearise: [],
    check: [],
    unless: [],
    after: [],
    matrix,
    rightSide: [],
  };
  nodes.forEach((node, i) => {
    source.before.push(
      `const h${i} = (4 * ${cell('last', i)} - ${cell('older', i)}) * perThreeTau;`,
      `let p${i} = ${cell('last', nodes.length + i)};`,
    );
    source.after.push(`${cell('at', nodes.length + i)} = p${i};`);
    if (node.kind === 'chamber') addChamber(source, i, node, network.sac !== undefined);
    else addVessel(source, i, node.surround);
  });
  if (network.sac) addSac(source, network);
  branches.forEach((each, j) =>
    addBranch(source, network, j, distended ? widened(source, network, j, each) : each),
  );
  const varying = (i: number): boolean =>
    nodes[i].kind === 'chamber' ||
    branches.some(({ from, to, k }) => k !== undefined && [from, to].includes(nodes[i].name));
  const statements = [
    `const last = at - ${width}, older = last - ${width}, perTau = c[1], perThreeTau = perTau / 3;`,
    ...drives.map((_, n) => `const drive${n} = drive[now + ${n}];`),
    ...source.before,
    'let iteration = 0, error;',
    'do {',
    'error = 0;',
    ...source.linearise,
    ...eliminationSource(source, (i) => distended && varying(i)),
    ...source.check,
    `} while (++iteration < ${MOST_ITERATIONS} && error > ${TOLERANCE});`,
    ...source.unless.map((condition) => `if (${condition}) return false;`),
    ...source.after,
    'return true;',
  ];
  return hoisted(statements, firstFree);
}
