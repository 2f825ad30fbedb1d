// The layers of us-atlas that the core set uses, loaded in a way that a bundler can follow.
export const loadStates = async () =>
  (await import('us-atlas/states-albers-10m.json', { with: { type: 'json' } })).default;
export const loadCounties = async () =>
  (await import('us-atlas/counties-albers-10m.json', { with: { type: 'json' } })).default;
