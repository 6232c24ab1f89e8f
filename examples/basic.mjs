// A music player and its user take turns at one file. Run it with `npm start`.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Prefs } from 'prefsmith';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'prefsmith-example-'));
const file = path.join(folder, 'player.toml');
const read = () => fs.readFileSync(file, 'utf8');
const show = (title) => console.log(`--- ${title}\n${read()}`);

try {
  // A real app gives appName instead of path, and gets a file in the system's config directory.
  const prefs = new Prefs({
    path: file,
    defaults: { volume: 70, shuffle: false, output: { device: 'speakers', bufferMs: 100 } },
  });
  show('The first run creates the file from the defaults');

  const typed = read()
    .replace('volume = 70', '# The neighbours complain above 60.\nvolume = 40')
    .replace('"speakers"', "'headphones'  # the wired pair")
    .replace('bufferMs = 100', 'bufferMs = 500  # stutters less?');
  fs.writeFileSync(file, typed);
  show('Before: the user has edited it, while the app is running');

  prefs.set('volume', 55);
  prefs.overwrite('output/bufferMs');
  prefs.delete('shuffle');
  show('After: the app has set volume, reset output/bufferMs and deleted shuffle');

  console.log('output/device, as the user typed it:', prefs.get('output/device'));
  console.log('shuffle, from the defaults:', prefs.get('shuffle'));
} finally {
  fs.rmSync(folder, { recursive: true });
}
