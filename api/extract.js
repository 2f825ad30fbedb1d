// Compares each entry point of the built package with its report here, and with the manual's index.
// With --update, rewrites them.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { indexPage } from './index-page.js';

const configPath = fileURLToPath(new URL('api-extractor.json', import.meta.url));
const packagePath = fileURLToPath(new URL('../package.json', import.meta.url));
const { name, exports } = JSON.parse(readFileSync(packagePath, 'utf8'));

for (const [subpath, { types }] of Object.entries(exports)) {
  if (!types) continue;
  const configObject = ExtractorConfig.loadFile(configPath);
  configObject.mainEntryPointFilePath = `<projectFolder>/${types}`;
  configObject.apiReport.reportFileName = subpath === '.' ? name : subpath.slice(2);
  const config = ExtractorConfig.prepare({
    configObject,
    configObjectFullPath: configPath,
    packageJsonFullPath: packagePath,
  });
  const { succeeded } = Extractor.invoke(config, {
    localBuild: process.argv.includes('--update'),
    messageCallback: (message) => void (message.handled = message.logLevel === 'info'),
  });
  if (!succeeded) {
    console.error(`The API of "${subpath}" differs from its report. If that is meant, run: npm run api`);
    process.exitCode = 1;
  }
}

const indexUrl = new URL('../docs/exports.md', import.meta.url);
const entryPoints = Object.entries(exports)
  .filter(([, { types }]) => types)
  .map(([subpath, { types }]) => [name + subpath.slice(1), fileURLToPath(new URL(`../${types}`, import.meta.url))]);
const page = indexPage(Object.fromEntries(entryPoints));
if (process.argv.includes('--update')) {
  writeFileSync(indexUrl, page);
} else if (readFileSync(indexUrl, 'utf8') !== page) {
  console.error('docs/exports.md is out of date. Run: npm run api');
  process.exitCode = 1;
}
