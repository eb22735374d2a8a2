export const LIMITS = {
  caseFileBytes: 5_000_000,
  runsInCase: 200,
  notesCharacters: 100_000,
  nameCharacters: 200,
  jsonDepth: 32,
  jsonValues: 50_000,
  sweepPoints: 10_000,
  coursesInCase: 10,
  courseSeconds: 48 * 3600,
  courseEvents: 500,
  courseSamples: 20_000,
  cohortRows: 1_000_000,
} as const;
