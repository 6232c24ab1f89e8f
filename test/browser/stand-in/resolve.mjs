// Module hooks that give the stand-in to whoever imports Electron, and to main.mjs a test's schema
// and system folder.
let schema;

export function initialize(data) {
  ({ schema } = data);
}

export function resolve(specifier, context, next) {
  if (specifier === 'electron') return next(new URL('electron.mjs', import.meta.url).href, context);
  if (specifier === 'prefsmith' && context.parentURL.endsWith('/examples/electron/main.mjs'))
    return next(new URL('prefsmith.mjs', import.meta.url).href, context);
  return next(specifier === './settings.mjs' && schema ? schema : specifier, context);
}
