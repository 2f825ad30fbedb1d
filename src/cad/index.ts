export * from './functions.js';
export { cadImport } from './io/cad-import.js';
export type { CadFile, CadImportOptions } from './io/read-file.js';
export { cadRunScript, type CadScriptOptions, type CadScriptResult } from './script/host.js';
