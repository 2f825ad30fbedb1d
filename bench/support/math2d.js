// math2d as a bundler gives it to users. Its CommonJS build, which Node would load, is several times slower.
import { buildSync } from 'esbuild';

const { outputFiles } = buildSync({
  stdin: { contents: "export * from 'math2d'", resolveDir: import.meta.dirname },
  bundle: true,
  format: 'esm',
  write: false,
});

export default await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
