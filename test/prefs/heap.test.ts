// Large files in a process with a small heap. V8 would abort it, so each case runs in its own.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundle } from '../bundle.js';
import { sandbox } from '../storage/rig/sandbox.js';

const MIB = 2 ** 20;
const box = sandbox();
let folder = '';

beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'prefsmith-heap-'));
  const contents = `
    import { Prefs } from './index.ts';
    import { yamlCodec } from './yaml.ts';
    const [path, edit] = process.argv.slice(2);
    try {
      const prefs = new Prefs({ path, codec: path.endsWith('.yaml') ? yamlCodec() : undefined });
      prefs.getAll();
      if (edit === 'add') prefs.set('added', 1);
      else prefs.set('list', [...prefs.get('list'), 1]);
      console.log('saved');
    } catch (error) {
      console.log(error.code, error.message);
    }`;
  const stdin = { contents, resolveDir: join(__dirname, '../../src') };
  bundle({ stdin, outfile: join(folder, 'app.cjs') });
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** Items that take about `bytes` together. */
function repeated(bytes, item, separator) {
  const items = [];
  for (let size = 0; size < bytes; size += items.at(-1).length + separator.length)
    items.push(item(items.length));
  return items.join(separator);
}

const record = (id) => JSON.stringify({ id, name: `user ${id}`, tags: ['a', 'b'], active: true });
const section = (id) => `[[list]]\nid = ${id}\nname = "user ${id}"\nactive = true\n`;
const digits = (bytes) => repeated(bytes, (index) => String(index % 10), ',');

function run(name, text, heap, edit = 'add') {
  writeFileSync(box.at(name), text);
  const args = [`--max-old-space-size=${heap}`, join(folder, 'app.cjs'), box.at(name), edit];
  const { stdout, signal } = spawnSync(process.execPath, args, { timeout: 100_000 });
  return { said: signal ?? String(stdout).trim(), text: readFileSync(box.at(name), 'utf8') };
}

test.each([
  ['records.json', () => `{"list":[${repeated(10 * MIB, record, ',')}]}`, /"added": ?1/],
  ['records.toml', () => repeated(10 * MIB, section, '\n'), /^added = 1/],
])(
  '10 MiB of %s open and take an edit in a heap of 512 MB',
  (name, make, added) => {
    const { said, text } = run(name, make(), 512);
    expect([said, added.test(text)]).toEqual(['saved', true]);
  },
  120_000,
);

test.each([
  ['records.json', () => `{"list":[${repeated(8 * MIB, record, ',')}]}`, 'add'],
  ['records.toml', () => repeated(8 * MIB, section, '\n'), 'add'],
  ['digits.json', () => `{"list":[${digits(MIB)}]}`, 'add'],
  ['append.toml', () => `list = [${digits(MIB / 2)}]\n`, 'append'],
  ['digits.yaml', () => `list: [${digits(MIB / 2)}]\n`, 'add'],
  ['keys.ini', () => repeated(8 * MIB, (index) => `key${index}=1`, '\n'), 'add'],
  ['comments.toml', () => repeated(4 * MIB, () => '# c', '\n'), 'add'],
  ['repeats.json', () => `{${repeated(2 * MIB, () => '"a":1', ',')}}`, 'add'],
  ['escapes.json', () => `{"a":"${'\\n'.repeat(8 * MIB)}"}`, 'add'],
])('%s that does not fit in the heap is a LIMIT, and stays as it is', (name, make, edit) => {
  const before = make();
  const { said, text } = run(name, before, 128, edit);
  expect(said).toMatch(/^LIMIT .* does not fit in .* 128 MB heap: .*--max-old-space-size$/);
  expect(text === before).toBe(true);
});
