// The formats that the shared suites run on. A new codec joins them with one entry.
import { tomlCodec } from '../src/index.js';

export const FORMATS = [{ name: 'toml', extension: '.toml', codec: tomlCodec }];
