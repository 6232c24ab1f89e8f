// Module hooks that give the stand-in to whoever imports Electron, and a test's schema to main.mjs.
let schema;

export function initialize(data) {
  ({ schema } = data);
}

export function resolve(specifier, context, next) {
  if (specifier === 'electron') return next(new URL('electron.mjs', import.meta.url).href, context);
  return next(specifier === './settings.mjs' && schema ? schema : specifier, context);
}
