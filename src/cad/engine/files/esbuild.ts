// esbuild neither copies files nor bundles workers, but it embeds what is imported as bytes. Within a `try`, it lets a
// peer be missing, so the rest of a program still builds.
import { missingEngine } from '../platform.js';
import type { CadRaw } from '../raw.js';

const urls = /* @__PURE__ */ new Map<BlobPart, string>();

export async function importEngine(): Promise<CadRaw> {
  return import(await locateLoader());
}

/** Where a server of the project's folder has it. Embedded, it would add 31 MB to every bundle. */
export async function locateWasm(): Promise<string> {
  return `${location.origin}/node_modules/replicad-opencascadejs/dist/replicad_single.wasm`;
}

/** The worker comes bundled, and cannot reach this bundle. So it is told where the engine is. */
export async function createWorker(job: CadRaw): Promise<Worker> {
  if (job.font) throw new Error('cadRunScript: under esbuild, the font option needs the workerUrl option');
  job.wasmUrl ??= await locateWasm();
  // @ts-expect-error TypeScript has no type for a module of bytes.
  const source = new TextDecoder().decode((await import('#cad-worker', { with: { type: 'bytes' } })).default);
  const files = urlOf(`export const importEngine = () => import('${await locateLoader()}');`);
  return new Worker(urlOf(source.replace('#cad-files', files)), { type: 'module' });
}

async function locateLoader(): Promise<string> {
  try {
    return urlOf((await import('#cad-engine', { with: { type: 'bytes' } })).default as CadRaw);
  } catch (cause) {
    throw missingEngine(cause);
  }
}

/** The same contents get the same address, so that they are kept once. */
function urlOf(contents: BlobPart): string {
  const url = urls.get(contents) ?? URL.createObjectURL(new Blob([contents], { type: 'text/javascript' }));
  urls.set(contents, url);
  return url;
}
