/** A small lesson that is true, for tests to spoil. */
export const sample = () => ({
  title: 'Thin blood',
  patient: { circulation: 'glenn' },
  opening: 'The saturation is {aortaSat}.',
  steps: [
    {
      name: 'Anaemia',
      changes: { hb: 10 },
      ask: 'Haemoglobin drops from {was hb} to {hb}. What happens to the saturation?',
      predict: 'aortaSat',
      explain: 'It {aortaSat falls}.',
    },
    {
      name: 'Fever',
      after: 'Anaemia',
      changes: { vo2: 175 },
      ask: 'Add a fever. Which vein is bluer than before?',
      predict: { 'The IVC': 'ivcSat falls', 'The pulmonary vein': 'lpvSat falls' },
      show: 'loop',
      explain: 'The IVC {ivcSat falls: is}, at {ivcSat below ivcSat (Baseline)}.',
    },
  ],
  closing: 'Anaemia alone gave {aortaSat (Anaemia)}.',
});

export function withStep(change, at = 0) {
  const lesson = sample();
  Object.assign(lesson.steps[at], change);
  return lesson;
}
