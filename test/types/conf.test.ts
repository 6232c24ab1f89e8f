// An app that is written for conf's types, compiled against conf and against the built package.
import { cpSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { sandbox } from '../storage/rig/sandbox.js';
import { startCompiler } from './compiler.js';

jest.setTimeout(120_000);

const ROOT = path.join(__dirname, '../..');
const box = sandbox();

const APP = `
interface Settings { lang: 'en' | 'es'; zoom?: number; recent: string[]; window: { size: { width: number } }; proxy?: { host: string } }
const schema: Schema<Settings> = { lang: { type: 'string', enum: ['en', 'es'] }, zoom: true };
const options: Options<Settings> = {
  projectVersion: '1.0.0',
  schema,
  rootSchema: { additionalProperties: false },
  ajvOptions: { coerceTypes: true },
  defaults: { lang: 'en', 'window.size.width': 800 },
  migrations: { '1.0.0': (old) => old.set('zoom', old.get('zoom', 1) * 2) },
  beforeEachMigration: (_, { fromVersion, versions }) => console.log(fromVersion.length, versions[0]),
  serialize: (values) => values.lang,
  deserialize: JSON.parse,
  encryptionKey: Buffer.from('key'),
};

export class Store extends Conf<Settings> {
  constructor() { super(options); }
  override get store() { return super.store; }
  override set store(value: Settings) { super.store = value; }
  override clear() { super.clear(); }
  read<K extends keyof Settings>(key: K): Settings[K] { return this.get(key); }
  known<K extends keyof Settings>(key: K) { this.reset(key); this.delete(key); return this.has(key); }
}

const store = new Store();
store.get('recent').push('a');
store.get('window.size.width') satisfies number;
store.get('proxy.host') satisfies string | undefined;
store.get('proxy.host', 'a') satisfies string;
store.get<string, boolean>('other') satisfies boolean;
store.set({ zoom: 1, 'window.size.width': 2 });
store.set('other' as string, 1);
store.appendToArray('recent', 'b');
store.reset('lang', 'zoom');
store.has<'lang'>('lang');
store.onDidChange('window.size', (size, old) => size?.width ?? old?.width)();
store.onDidAnyChange((now) => now.lang)();
store.events.addEventListener('change', () => store.size + store.path.length);
for (const [key] of store) key satisfies keyof Settings;
new Conf({ cwd: '.', defaults: { n: 1 } }).get('n') satisfies number;
const loose: Conf = new Conf();
loose.set('any.key', loose.get('other', 1));
loose.delete('any.key');
// @ts-expect-error not one of the choices
store.set('lang', 'de');
// @ts-expect-error not of the elements' type
store.appendToArray('recent', 1);
// @ts-expect-error it may be missing
store.get('proxy.host').length;
`;

const ELECTRON = `
Conf.initRenderer();
void new Conf<Settings>({ name: 'other' }).openInEditor();
// @ts-expect-error it is called name here
new Conf({ configName: 'other' });
`;

const imported = (name) => `import Conf, { type Options, type Schema } from '${name}';`;
const required = (name) => `import Conf = require('${name}');
type Options<T extends object> = Conf.Options<T>;
type Schema<T> = Conf.Schema<T>;
new Conf.default().size;`;

test.each(
  [
    ['conf itself', 'app.mts', imported('conf')],
    ['prefsmith/conf', 'app.mts', imported('prefsmith/conf')],
    ['prefsmith/conf, as CommonJS', 'app.cts', imported('prefsmith/conf')],
    ['prefsmith/conf, by require', 'app.cts', required('prefsmith/conf')],
    ['prefsmith/electron-store', 'app.mts', imported('prefsmith/electron-store'), ELECTRON],
    [
      'prefsmith/electron-store, by require',
      'app.cts',
      required('prefsmith/electron-store'),
      ELECTRON,
    ],
  ].map(([name, file, head, more = '']) => [name, file, head + APP + more]),
)('it compiles with %s', (_, file, code) => {
  for (const name of ['dist', 'package.json'])
    cpSync(path.join(ROOT, name), box.at(`node_modules/prefsmith/${name}`), { recursive: true });
  symlinkSync(path.join(ROOT, 'node_modules/conf'), box.at('node_modules/conf'), 'junction');
  writeFileSync(box.at(file), code);
  const compiler = startCompiler({
    module: ts.ModuleKind.NodeNext,
    moduleResolution: ts.ModuleResolutionKind.NodeNext,
    declaration: true,
  });
  expect(compiler.errorsInFile(box.at(file))).toEqual([]);
});
