// OpenCascade's readers pass over what they cannot translate. Its report lists each entity that they did take up.

/** The arguments of `PrintStatsTransfer` for a line about each entity, with its type and result. */
export const ALL_ENTITIES = 2;
export const WITH_RESULTS = 1;

const NAMES_SHOWN = 12;

/** By the number of an entity in its file, whether it gave a shape. Those never taken up are absent. */
export type TransferReport = Map<number, boolean>;

export function parseReport(lines: readonly string[]): TransferReport {
  const report: TransferReport = new Map();
  for (const line of lines) {
    const match = /^\[[ \d]+\]:\d+:(?:#| DE : )(\d+) .*Result:(.?)/.exec(line);
    if (match) report.set(Number(match[1]), /\w/.test(match[2]));
  }
  return report;
}

/** The error for geometry that was left out. `hasRest` says whether there is anything else to take. */
export function leftOutError(omissions: readonly string[], hasRest: boolean): Error {
  const more = omissions.length > NAMES_SHOWN ? `, and ${omissions.length - NAMES_SHOWN} more` : '';
  const advice = hasRest ? '. The option { partial: true } takes the rest' : '';
  return new Error(`geometry could not be read: ${omissions.slice(0, NAMES_SHOWN).join(', ')}${more}${advice}`);
}
