// The formats that the shared suites run on. A new codec joins them with one entry.
import { jsoncCodec } from '../src/codecs/json/index.js';
import {
  colaCodec,
  guraCodec,
  iniCodec,
  jsonCodec,
  mimiCodec,
  prefsCodec,
  runeCodec,
  tomlCodec,
} from '../src/index.js';
import { yamlCodec } from '../src/yaml.js';

/**
 * `broken` is a text that the format refuses with a syntax error, given the `options` for `Prefs`.
 * A `bare` file gets no comments from the `comments` option, or from a file that is copied into it.
 * With `isApart`, the codec has its own entry point, so the extension alone does not give it.
 * With `letterFirst`, the format has no way to write a key that starts with `_`.
 */
// With `needsDefaults`, only the defaults tell an array from a table.
export const FORMATS = [
  { name: 'toml', extension: '.toml', codec: tomlCodec, broken: 'lang = "en\n' },
  {
    name: 'ini',
    extension: '.ini',
    codec: iniCodec,
    options: { codec: iniCodec({ strict: true }) },
    broken: '[lang\n',
  },
  { name: 'cola', extension: '.cola', codec: colaCodec, broken: 'lang: "en\n' },
  {
    name: 'cola in Markdown',
    extension: '.md',
    codec: () => colaCodec({ markdown: true }),
    broken: '```cola\nlang: "en"\n',
  },
  { name: 'prefs', extension: '.prefs', codec: prefsCodec, broken: "lang='en\n" },
  { name: 'json', extension: '.json', codec: jsonCodec, broken: '{"lang": "en\n', bare: true },
  { name: 'jsonc', extension: '.jsonc', codec: jsoncCodec, broken: '{"lang": "en\n' },
  { name: 'mimi', extension: '.mi', codec: mimiCodec, needsDefaults: true, broken: '[lang\n' },
  { name: 'gura', extension: '.ura', codec: guraCodec, broken: 'lang: "en\n' },
  { name: 'rune', extension: '.rune', codec: runeCodec, letterFirst: true, broken: 'lang "en\n' },
  {
    name: 'yaml',
    extension: '.yaml',
    isApart: true,
    codec: yamlCodec,
    options: { codec: yamlCodec() },
    broken: 'lang: "en\n',
  },
];
