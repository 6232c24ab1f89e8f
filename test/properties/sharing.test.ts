// A model of one file that several instances and a person write. It holds facts: values, elements
// and comments. Each writer's facts count from the moment that it saves, and the file must agree.
import fs from 'node:fs';
import { parseDocument } from '../../src/index.js';
import { forEachFormat } from '../prefs/rig.js';
import { forAllAsync, type Random } from './random.js';

const KEYS = ['lang', 'font/name', 'font/style'];
const PLAIN = {
  lang: 'en',
  font: { name: 'mono', style: 'plain' },
  window: { width: 1, height: 1 },
  recent: ['first'],
};
const HOME = { name: 'home', used: 'never', note: 'none' };

/** A fact and its new value, or `undefined` for one that is taken back. */
type Write = [fact: string, value: unknown];

/** Instances of two libraries do not know of each other, as those of two processes do not. */
const LIBRARIES = [0, 1].map(() => {
  let library;
  delete globalThis[Symbol.for('prefsmith.peers')];
  jest.isolateModules(() => (library = require('../../src/index.js')));
  return library;
});

function factsOf(document): Map<string, unknown> {
  const { recent, servers = [], window } = document.toJS();
  const facts: Write[] = [
    ...KEYS.flatMap((key): Write[] => [
      [key, document.get(key)],
      [`comment ${key}`, document.getComment(key)],
    ]),
    ['width', window.width],
    ['height', window.height],
    ...recent.map((item): Write => [
      `recent ${item}`,
      recent.filter((each) => each === item).length,
    ]),
    ...servers.flatMap((server) =>
      Object.entries(server).map(([key, value]) => [`server ${server.name} ${key}`, value]),
    ),
  ];
  return new Map(facts.filter(([, value]) => value !== undefined));
}

/** A random edit of a `Prefs` or a `Document`. `token` is unique, and starts with the writer's name. */
function edit(random: Random, target, token: string): Write[] {
  const isPerson = !('update' in target);
  const change = (key: string, to) =>
    isPerson ? target.set(key, to(target.get(key))) : target.update(key, to);
  const add = (item) => (list) => (random.oneIn(2) ? [item, ...list] : [...list, item]);
  // Two writers who replace one element conflict, so each removes only its own.
  const own = (names: string[]) => names.findIndex((name) => name[0] === token[0]);
  const [key, recent, servers] = [
    random.pick(KEYS),
    target.get('recent'),
    target.get('servers') ?? [],
  ];
  const [item, server, index] = [
    own(recent),
    own(servers.map(({ name }) => name)),
    random.below(servers.length || 1),
  ];
  const members = (name: string, values): Write[] =>
    ['name', 'used', 'note'].map((member) => [`server ${name} ${member}`, values[member]]);
  const edits: Record<string, () => Write[]> = {
    value: () => (target.set(key, token), [[key, token]]),
    comment: () => (target.setComment(key, token), [[`comment ${key}`, token]]),
    add: () => (change('recent', add(token)), [[`recent ${token}`, 1]]),
    remove: () =>
      item < 0 ? [] : (target.delete(['recent', item]), [[`recent ${recent[item]}`, undefined]]),
    addServer() {
      // With only another name, it could not be told from a removed one that was renamed.
      const added = { name: token, used: 'never', note: `by ${token}` };
      change('servers', add(added));
      return members(token, added);
    },
    removeServer: () =>
      server < 0 ? [] : (target.delete(['servers', server]), members(servers[server].name, {})),
    member() {
      const member = random.pick(['used', 'note']);
      target.set(['servers', index, member], token);
      return [[`server ${servers[index].name} ${member}`, token]];
    },
    // The person's height has the wrong type, so the app never sees it.
    window() {
      if (isPerson) return (target.set('window/height', token), [['height', token]]);
      const width = Number(token.slice(1)) + 2;
      target.update('window', (window) => ({ ...window, width }));
      return [['width', width]];
    },
  };
  const names = Object.keys(edits).filter(
    (name) => servers.length > 0 || !/server|member/i.test(name),
  );
  return edits[random.pick(names)]();
}

forEachFormat((file) => {
  // An array in cola or RUNE holds no tables.
  const DEFAULTS = /^(cola|rune)/.test(file.format.name) ? PLAIN : { ...PLAIN, servers: [HOME] };
  const defaults = { ...DEFAULTS, window: { width: 1 } };
  const read = (text = file.text()) => parseDocument(text, file.format.codec(), { defaults });

  async function play(random: Random, log: string[]) {
    fs.rmSync(file.box.folder, { recursive: true });
    file.open({ defaults: DEFAULTS }).close();
    const model = factsOf(read());
    const apps = [...'abc'].map((name) => {
      const options = {
        autosave: random.pick([true, false, 600_000]),
        onCorrupt: random.pick(['throw', 'recover']),
        writeDefaults: random.oneIn(2),
      };
      const library = random.below(2);
      log.push(`${name}: library ${library}, ${JSON.stringify(options)}`);
      const prefs = new LIBRARIES[library].Prefs({
        ...file.format.options,
        ...options,
        path: file.path(),
        defaults: DEFAULTS,
      });
      return { name, prefs, ...options, pending: [] as Write[], unread: new Set<string>() };
    });
    /** The text without the typo, while the file has one. */
    let sound: string | undefined;
    /** What the person does as soon as an app waits for the file, or syncs one. */
    let interruption: (() => void) | undefined;
    const interrupt = () => {
      const action = interruption;
      interruption = undefined;
      action?.();
    };

    function commit(writes: Write[]) {
      for (const [fact, value] of writes) {
        const server = /^server \S+/.exec(fact)?.[0];
        if (value === undefined) model.delete(fact);
        else if (!server || fact.endsWith(' name') || model.has(`${server} name`))
          model.set(fact, value);
        for (const app of apps) app.unread.add(server ?? fact);
      }
    }

    function handEdit(token: string, isTruncating: boolean) {
      const document = read();
      const writes = edit(random, document, token);
      log.push(`person${isTruncating ? ', truncating' : ''}: ${JSON.stringify(writes)}`);
      if (isTruncating) file.write('');
      return () => {
        const target = isTruncating ? file.path() : file.box.at('buffer');
        fs.writeFileSync(target, document.toString());
        fs.renameSync(target, file.path());
        commit(writes);
      };
    }

    /** What nobody had read before the typo is in the copy that was set aside, and only there. */
    function recovered(app, broken: string) {
      const copies = file.box.names().filter((name) => name.includes('.corrupt-'));
      expect(copies.map((name) => fs.readFileSync(file.box.at(name), 'utf8'))).toContain(broken);
      const facts = factsOf(read());
      for (const fact of new Set([...facts.keys(), ...model.keys()])) {
        if (app.unread.has(/^server \S+/.exec(fact)?.[0] ?? fact))
          commit([[fact, facts.get(fact)]]);
      }
      sound = undefined;
    }

    async function act(app, action: string, token: string) {
      const text = sound && file.text();
      try {
        if (action === 'edit') app.pending.push(...edit(random, app.prefs, token));
        else await app.prefs[action]();
        log.push(`${app.name} ${action}: ${JSON.stringify(app.pending)}`);
      } catch (error) {
        if (!sound || error.code !== 'PARSE') throw error;
        return;
      }
      if (sound && file.text() !== text) recovered(app, text);
      if (sound || action === 'reload' || (action === 'edit' && app.autosave !== true)) return;
      const writes = app.pending.splice(0);
      commit(writes);
      if (writes.length > 0) app.unread.clear();
    }

    // An app's waits take no time, and give the person a turn.
    jest.spyOn(Atomics, 'wait').mockImplementation(() => (interrupt(), 'ok'));
    jest.spyOn(fs, 'fsyncSync').mockImplementation(interrupt);
    try {
      for (let step = 0; step < 30; step++) {
        const turn = random.below(10);
        if (sound && turn < 5) {
          log.push('person fixes the typo');
          file.write(sound);
          sound = undefined;
        } else if (!sound && turn === 0) {
          log.push('person makes a typo');
          sound = file.text();
          file.write(`${sound}\n${file.format.broken}`);
        } else if (!sound && turn < 3) handEdit(`p${step}`, random.oneIn(2))();
        else if (!sound && turn < 5) interruption = handEdit(`p${step}`, true);
        else if (!sound && turn < 7) interruption = () => handEdit(`p${step}`, false)();

        const app = random.pick(apps);
        const action = random.pick(['edit', 'edit', 'edit', 'edit', 'save', 'reload', 'flush']);
        // A flush waits in real time, so the person goes on as soon as the event loop turns.
        if (action === 'flush') setImmediate(interrupt);
        if (action !== 'flush' || !sound) await act(app, action, app.name + step);
        interrupt();
        await new Promise(setImmediate);
        if (!sound) expect(factsOf(read())).toEqual(model);
      }
    } finally {
      jest.restoreAllMocks();
      if (sound) file.write(sound);
      sound = undefined;
      for (const app of apps) await act(app, 'save', '').finally(() => app.prefs.close());
    }
    expect(factsOf(read())).toEqual(model);
  }

  test('instances and a person lose nothing of each other', async () => {
    await forAllAsync(8, async (random) => {
      const log: string[] = [];
      await play(random, log).catch((error) => {
        error.message += `\n\n${log.join('\n')}`;
        throw error;
      });
    });
  });
});
