// Answers requests from pages, and pushes changes to them.
import { diff, type Difference } from '../../model/diff.js';
import { patched, type Patch } from '../../model/patch.js';
import type { Path } from '../../model/path.js';
import { isArray, type Table } from '../../model/value.js';
import { SET_ALL } from '../../prefs/arguments.js';
import type { Change } from '../../prefs/events/listeners.js';
import type { Prefs } from '../../prefs/prefs.js';
import { ON_REPORT } from '../../prefs/events/problems.js';
import type { Notice, Outcome, Reply, Request, Update } from '../protocol.js';
import { runsOfOneSource } from '../runs.js';
import type { Access } from './access.js';
import type { IpcEvent } from './ipc.js';
import { layersOf } from './layers.js';
import { MissedEdits } from './missed.js';
import { outline } from './outline.js';
import { Pages } from './pages.js';
import { checkedRequest, pathsIn } from './requests.js';
import { updateIfUnchanged } from './update.js';

export class Server {
  readonly #pages: Pages;
  readonly #missed = new MissedEdits();
  readonly #endings: readonly (() => void)[];
  /** The state after the last push. It is built from the change events, to keep their order. */
  #values: Table;
  #stored: Table;
  #layers: Table;
  #problems: readonly Notice[];
  #serial = 0;

  constructor(
    private readonly prefs: Prefs,
    private readonly access: Access,
    trust: (url: string) => boolean,
    channel: string,
  ) {
    this.#pages = new Pages(trust, channel);
    this.#values = prefs.getAll();
    this.#stored = this.#storedNow();
    this.#layers = layersOf(prefs, access);
    this.#problems = access.notices(prefs.problems);
    this.#endings = [
      prefs.onChange((changes) => {
        this.#changed(changes);
      }),
      prefs[ON_REPORT](() => {
        this.#push([]);
      }),
    ];
  }

  answer(event: IpcEvent, message: unknown): Reply {
    if (!this.#pages.isTrusted(event)) {
      return {
        failure: {
          code: 'FORBIDDEN',
          message: 'this page is a subframe or is not trusted: see the trust option of servePrefs',
        },
      };
    }
    let paths: Path[] = [];
    try {
      const request = this.#missed.rebase(checkedRequest(message));
      paths = pathsIn(request);
      for (const path of paths) this.access.demandWritable(path);
      const outcome = this.#perform(request);
      const isNew = this.#pages.add(event.sender) || request.kind === 'connect';
      const snapshot = isNew && {
        values: this.access.visible(this.#values),
        defaults: this.access.visible(this.prefs.defaults),
        fields: this.prefs.fields().filter(({ path }) => this.access.mayRead(path)),
        stored: this.#stored,
        layers: this.#layers,
        problems: this.#problems,
      };
      return { serial: this.#serial, ...outcome, ...(snapshot && { snapshot }) };
    } catch (error) {
      return { failure: this.access.failure(error, paths) };
    }
  }

  stop(): void {
    for (const end of this.#endings) end();
    this.#pages.clear();
  }

  #perform(request: Request): Outcome {
    const { prefs, access } = this;
    switch (request.kind) {
      case 'connect':
        return {};
      case 'set':
        prefs[SET_ALL](request.values);
        return {};
      case 'update':
        // An update reveals the current value, so it needs read access too.
        access.demandReadable(request.path);
        return updateIfUnchanged(prefs, request);
      case 'delete':
        this.#demandRemovable(request.path);
        return { wasThere: prefs.delete(request.path) && access.mayRead(request.path) };
      case 'reset':
        this.#demandRemovable(request.path);
        if (request.path.length > 0) prefs.overwrite(request.path);
        else prefs.overwrite();
        return {};
      case 'replace':
        prefs.overwrite(request.table);
        return {};
    }
  }

  /** Removing an element shifts the later ones, so the whole array must be writable. */
  #demandRemovable(path: Path): void {
    const parent = path.slice(0, -1);
    if (parent.length > 0 && isArray(this.prefs.get(parent))) this.access.demandWritable(parent);
  }

  #changed(changes: readonly Change[]): void {
    const [updates, outside] = [[] as Update[], [] as Difference[]];
    for (const run of runsOfOneSource(changes)) {
      const before = this.access.visible(this.#values);
      this.#values = patched(this.#values, run.changes);
      for (const change of diff(before, this.access.visible(this.#values))) {
        updates.push({ path: change.path, value: change.value, source: run.source });
        if (run.source === 'external') outside.push(change);
      }
    }
    this.#push(updates);
    this.#missed.record(this.#serial, outside);
  }

  /** A change that pages may not see is not pushed, and does not advance the serial number. */
  #push(updates: readonly Update[]): void {
    const problems = this.access.notices(this.prefs.problems);
    const areNew = JSON.stringify(problems) !== JSON.stringify(this.#problems);
    const now = { stored: this.#storedNow(), layers: layersOf(this.prefs, this.access) };
    const [stored, layers] = [
      patchesTo(this.#stored, now.stored),
      patchesTo(this.#layers, now.layers),
    ];
    [this.#stored, this.#layers] = [now.stored, now.layers];
    if (updates.length + stored.length + layers.length === 0 && !areNew) return;
    this.#problems = problems;
    this.#pages.push({
      serial: ++this.#serial,
      updates,
      stored,
      layers,
      ...(areNew && { problems }),
    });
  }

  #storedNow(): Table {
    return outline(this.access.visible(this.prefs.content));
  }
}

function patchesTo(before: Table, after: Table): Patch[] {
  return Array.from(diff(before, after), ({ path, value }) => ({ path, value }));
}
