// Compares each entry point of the built package with its report here. With --update, rewrites the reports.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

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
