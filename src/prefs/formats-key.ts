/** Where `Prefs` has the built-in formats, so that the command's bundle needs no copy of the codecs. */
export const BUILT_IN_FORMATS = Symbol.for('prefsmith.formats');
