// The built package. This folder has a package.json of its own, so the name would not resolve.
export const LIBRARY = new URL('../dist/index.mjs', import.meta.url).href;
export const { Prefs, parse, parseDocument, stringify } = await import(LIBRARY);
