// The checkers behind people's editors, on a new file and its schema.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { getLanguageService, TextDocument } from 'vscode-json-languageservice';
import { Prefs } from '../../src/index.js';
import { sandbox } from '../storage/rig/sandbox.js';
import { LIBRARIES } from './declarations.js';

const TAPLO = path.join(__dirname, '../../node_modules/@taplo/cli/dist/cli.js');
const box = sandbox();

describe.each(LIBRARIES)('with $name', ({ settings }) => {
  const create = (name: string) =>
    new Prefs({ path: box.at(name), settings, schemaFile: true, migrations: { 1() {} } });

  describe('Taplo', () => {
    function check(text: string) {
      writeFileSync(box.at('prefs.toml'), text);
      const { status, stderr } = spawnSync(process.execPath, [TAPLO, 'lint', 'prefs.toml'], {
        cwd: box.at('.'),
        encoding: 'utf8',
        timeout: 25_000,
      });
      return { status, stderr };
    }

    it('accepts a new file, also with a setting turned on and a server added', () => {
      const text = String(create('prefs.toml'));
      expect(check(text)).toMatchObject({ status: 0 });
      const edited = `${text.replace('# size = 14', 'size = 32')}\n[[servers]]\nhost = "a"\n`;
      expect(check(edited)).toMatchObject({ status: 0 });
    });

    it('refuses a value out of range', () => {
      const text = String(create('prefs.toml')).replace('# size = 14', 'size = 33');
      expect(check(text)).toEqual({ status: 1, stderr: expect.stringContaining('maximum of 32') });
    });
  });

  describe("VS Code's JSON service", () => {
    function open(name: string, text: string) {
      const service = getLanguageService({
        schemaRequestService: async (uri) => readFileSync(fileURLToPath(uri), 'utf8'),
        workspaceContext: { resolveRelativePath: (to, from) => new URL(to, from).href },
      });
      const language = path.extname(name).slice(1);
      const document = TextDocument.create(pathToFileURL(box.at(name)).href, language, 1, text);
      const parsed = service.parseJSONDocument(document);
      const options = { comments: language === 'jsonc' ? 'ignore' : 'error' };
      return {
        faults: async () =>
          (await service.doValidation(document, parsed, options)).map(({ message }) => message),
        offers: async (offset: number) =>
          (await service.doComplete(document, document.positionAt(offset), parsed)).items,
      };
    }

    it.each(['prefs.json', 'prefs.jsonc'])(
      'accepts a new %s, but no value out of range',
      async (name) => {
        const prefs = create(name);
        expect(await open(name, String(prefs)).faults()).toEqual([]);
        prefs.set('font/size', 32);
        expect(await open(name, String(prefs)).faults()).toEqual([]);
        const wrong = String(prefs).replace('"size": 32', '"size": 33');
        expect(await open(name, wrong).faults()).toEqual([
          expect.stringContaining('maximum of 32'),
        ]);
      },
    );

    it('completes a key, with its description', async () => {
      const text = String(create('prefs.json')).replace('{', '{\n  "font": {},');
      const offers = await open('prefs.json', text).offers(text.indexOf('{}') + 1);
      expect(offers).toMatchObject([{ label: 'size', documentation: 'In points.' }]);
    });
  });
});
