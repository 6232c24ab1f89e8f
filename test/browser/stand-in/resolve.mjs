/** A module hook that gives the stand-in to whoever imports Electron. */
export function resolve(specifier, context, next) {
  const standIn = new URL('electron.mjs', import.meta.url).href;
  return next(specifier === 'electron' ? standIn : specifier, context);
}
