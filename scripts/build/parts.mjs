// What the library's core does without, until it is first used. Modules are named by their paths in
// src/. One that is not named here goes into the core if that imports it, else into each part that does.

const PARTS = {
  // All that editing a text and replacing a file need.
  writing: [
    'model/align',
    'document/layout/',
    'document/planning/',
    'document/comments/(arguments|ends|reading|text)',
    'document/(commit|types/writing)',
    'codecs/toml/spelling',
    'storage/(copies|exit|replacing|scratch)',
    'prefs/editing/(changes|edits|transaction)',
    'prefs/saving/export',
    'prefs/upgrading/importer',
  ],
  // What only some calls, options, files and errors need.
  extras: [
    'model/text-forms',
    'document/(document|folding)',
    'codecs/(define|toml/slips)',
    'codecs/scanning/(escapes|strays|wrapped-list)',
    'storage/(legacy-charsets|machine|wide-text)',
    'prefs/saving/(keeper|other-formats)',
    'prefs/upgrading/version-key',
    'prefs/values/(schema|schema-check)',
  ],
};

/** Each format but the default one is a part too. */
const FORMAT = /^codecs\/(?!toml|scanning|resolving)(\w+)\//;

const PATTERNS = Object.entries(PARTS).map(([part, modules]) => ({
  part,
  pattern: new RegExp(`^(${modules.join('|')})($|(?<=/))`),
}));

export function partOf(module) {
  return PATTERNS.find(({ pattern }) => pattern.test(module))?.part ?? FORMAT.exec(module)?.[1];
}
