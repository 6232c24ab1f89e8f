// A page cannot import a package by name, so scheme.mjs serves the module as ./prefsmith.mjs.
export * from 'prefsmith/electron/renderer';
