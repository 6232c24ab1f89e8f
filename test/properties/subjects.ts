// The formats that the property tests run on.
//   marker:    what starts a comment; without one, a file has none and gets none
//   total:     the format holds every value that is tried, so it may refuse no edit of one
//   write:     random layouts, where the format has more than its printer shows
//   otherRead: another implementation, which has to read the same values
import { parse as smolToml } from 'smol-toml';
import {
  colaCodec,
  guraCodec,
  iniCodec,
  jsonCodec,
  mimiCodec,
  prefsCodec,
  runeCodec,
  tomlCodec,
} from '../../src/index.js';
import { yamlCodec } from '../../src/yaml.js';
import { writeCola, writeMarkdown } from './cola-layouts.js';
import { writeGura } from './gura-layouts.js';
import { writeJson } from './json-layouts.js';
import { writePrefs } from './prefs-layouts.js';
import { writeRune } from './rune-layouts.js';
import { writeToml } from './toml-layouts.js';
import { readYaml, writeYaml } from './yaml-layouts.js';

const readToml = (text: string) => smolToml(text, { integersAsBigInt: 'asNeeded' });
/** `JSON.parse` has no bigints. The one that is tried is a power of two, so it is not rounded. */
const readJson = (text: string) =>
  JSON.parse(text, (_, value) => (value === 2 ** 60 ? BigInt(value) : value));

export const SUBJECTS = [
  {
    name: 'toml',
    codec: tomlCodec(),
    marker: '#',
    total: true,
    write: writeToml,
    otherRead: readToml,
  },
  ...[undefined, 'php', 'git', 'python', 'desktop'].map((preset) => ({
    name: `ini ${preset ?? 'default'}`,
    codec: iniCodec({ preset }),
    marker: preset === 'desktop' ? '#' : ';',
  })),
  { name: 'cola', codec: colaCodec(), marker: '#', write: writeCola },
  {
    name: 'cola in Markdown',
    codec: colaCodec({ markdown: true }),
    marker: '#',
    write: writeMarkdown,
  },
  { name: 'prefs', codec: prefsCodec(), marker: '#', write: writePrefs },
  { name: 'json', codec: jsonCodec(), otherRead: readJson },
  { name: 'json with comments', codec: jsonCodec(), marker: '//', write: writeJson },
  { name: 'mimi', codec: mimiCodec(), marker: '#' },
  { name: 'gura', codec: guraCodec(), marker: '#', write: writeGura },
  { name: 'rune', codec: runeCodec(), marker: '#', write: writeRune },
  { name: 'yaml', codec: yamlCodec(), marker: '#', write: writeYaml, otherRead: readYaml },
];
