/** An object of the raw engine. Its types are those of `replicad-opencascadejs`, which users may not have. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type CadRaw = any;
