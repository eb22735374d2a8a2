// Root finding for a function that is costly, may turn round, and has gaps where it cannot be computed.

export interface Probe {
  readonly x: number;
  /** The function's value; null in a gap. */
  readonly error: number | null;
  /** An untrusted root is the answer only if there is no other. */
  readonly trusted: boolean;
}

export interface RootProblem {
  /** Of several roots, the one nearest to this is wanted. */
  readonly start: number;
  /** Where to look first. Nothing beyond the least and greatest of these is tried. */
  readonly scan: readonly number[];
  /** An error this small counts as a root. */
  readonly tolerance: number;
  /** Rounds to a value that may be tried. */
  snap(x: number): number;
  probe(x: number): Promise<Probe>;
}

export interface RootSearch {
  /** The root to prefer, or else the nearest miss. */
  readonly best: Probe;
  readonly roots: readonly Probe[];
  /** By rising x. */
  readonly probes: readonly Probe[];
}

type Known = Probe & { readonly error: number };

/** The search aims this much closer than the tolerance. */
const AIM = 0.02;
const MOST_BRACKET_STEPS = 16;
const CLOSER_LOOKS = 6;

function isKnown(probe: Probe | undefined): probe is Known {
  return probe !== undefined && probe.error !== null;
}

function miss(probe: Probe): number {
  return Math.abs(probe.error ?? Infinity);
}

/** Regula falsi with the Illinois rule. Returns the nearest point that it found. */
async function closeIn(problem: RootProblem, low: Known, high: Known): Promise<Probe> {
  let [far, near, farError] = [low, high, low.error];
  let best: Probe = miss(low) < miss(high) ? low : high;
  for (let step = 0; step < MOST_BRACKET_STEPS && miss(best) > AIM * problem.tolerance; step++) {
    const x = problem.snap(near.x - (near.error * (near.x - far.x)) / (near.error - farError));
    const isNew = (value: number): boolean => value !== near.x && value !== far.x;
    if (!isNew(x) && miss(best) <= problem.tolerance) break;
    const tried = isNew(x) ? x : problem.snap((near.x + far.x) / 2);
    const next = isNew(tried) ? await problem.probe(tried) : undefined;
    if (!isKnown(next)) break;
    if (next.error * near.error < 0) [far, farError] = [near, near.error];
    else farError /= 2;
    near = next;
    if (miss(next) < miss(best)) best = next;
  }
  return best;
}

/** Midpoints around each turning point that faces the target, where two roots can hide between samples. */
function aroundDips(probes: readonly Probe[], tolerance: number): number[] {
  return probes.flatMap((here, at) => {
    const sides = [probes[at - 1], probes[at + 1]];
    if (!isKnown(here) || !here.trusted || miss(here) <= AIM * tolerance) return [];
    if (!sides.every((side) => isKnown(side) && side.error / here.error >= 1)) return [];
    const depth = Math.max(...sides.map(miss)) - miss(here);
    return depth > AIM * tolerance ? sides.map((side) => (side.x + here.x) / 2) : [];
  });
}

/** Midpoints between the last good point and a gap or an untrusted point, if the error shrinks towards it. */
function towardsEdges(probes: readonly Probe[]): number[] {
  const isSound = (probe: Probe | undefined): boolean => isKnown(probe) && probe.trusted;
  return probes.flatMap((here, at) =>
    [-1, 1].flatMap((way) => {
      const [beyond, behind] = [probes[at + way], probes[at - way]];
      if (!isSound(here) || beyond === undefined || isSound(beyond)) return [];
      return isSound(behind) && miss(behind) < miss(here) ? [] : [(here.x + beyond.x) / 2];
    }),
  );
}

export async function searchRoots(problem: RootProblem): Promise<RootSearch> {
  const { start, tolerance, snap } = problem;
  const seen = new Map<number, Probe>();
  const probe = async (x: number): Promise<Probe> => {
    const found = seen.get(x) ?? (await problem.probe(x));
    seen.set(x, found);
    return found;
  };
  const probeAll = (xs: readonly number[]): Promise<Probe[]> =>
    Promise.all([...new Set(xs.map(snap))].map(probe));
  const sorted = (): Probe[] => [...seen.values()].sort((a, b) => a.x - b.x);
  const distance = ({ x }: Probe): number => Math.abs(x - start);
  const isExact = (each: Probe | undefined): boolean => isKnown(each) && miss(each) <= AIM * tolerance;
  const brackets = (): [Known, Known][] =>
    sorted().flatMap((high, at, all) => {
      const low = all[at - 1];
      const crosses = isKnown(low) && isKnown(high) && low.error * high.error < 0;
      return crosses && !isExact(low) && !isExact(high) ? [[low, high] as [Known, Known]] : [];
    });

  await probeAll([start, ...problem.scan]);
  for (let look = 0; look < CLOSER_LOOKS; look++) {
    const found = brackets().some((ends) => ends.every((end) => end.trusted));
    await probeAll([...aroundDips(sorted(), tolerance), ...(found ? [] : towardsEdges(sorted()))]);
  }

  // A level stretch on the target is one root, at its point nearest the start.
  const exact = sorted().filter(
    (here, at, all) =>
      isExact(here) &&
      ![all[at - 1], all[at + 1]].some((side) => isExact(side) && distance(side) < distance(here)),
  );
  const crossings = await Promise.all(brackets().map((ends) => closeIn({ ...problem, probe }, ...ends)));
  const roots = [...new Set([...exact, ...crossings])]
    .filter((root) => miss(root) <= tolerance)
    .sort((a, b) => Number(b.trusted) - Number(a.trusted) || distance(a) - distance(b));

  const probes = sorted();
  const sound = probes.filter((each) => each.trusted && isKnown(each));
  const candidates = sound.length > 0 ? sound : probes;
  const least = Math.min(...candidates.map(miss));
  const [nearest] = candidates
    .filter((each) => miss(each) <= least + AIM * tolerance)
    .sort((a, b) => distance(a) - distance(b));
  return { best: roots[0] ?? nearest, roots, probes };
}
