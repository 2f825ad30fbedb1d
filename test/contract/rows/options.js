// Reading a fraction from options must not box it, also where other calls pass it as an argument or leave it out.
import table from '../options.js';

const EXTRAS = { octreeRaycasts: { aliasThrows: true }, points3Random: { outs: [0, 1] } };

function row(name, { leading, options, positional }) {
  const forms = [
    [options, undefined],
    [options, undefined],
    [undefined, positional[0]],
    [undefined, undefined],
  ];
  return { args: (g) => [...leading(), ...g.random.pick(forms)], ...EXTRAS[name] };
}

export default Object.fromEntries(
  Object.entries(table)
    .filter(([, { positional }]) => positional)
    .map(([name, entry]) => [`${name}: with options`, row(name, entry)]),
);
