import { PrefsError } from '../model/errors.js';
import type { Table } from '../model/value.js';
import { fromEntries, toEntries } from './entries.js';
import {
  channelOf,
  type Bridge,
  type EntriesBridge,
  type Exposed,
  type Push,
  type Reply,
} from './protocol.js';
import { Mirror } from './renderer/mirror.js';
import { RemotePrefs, send } from './renderer/remote-prefs.js';

export type { ErrorCode } from '../model/errors.js';
export type { Field } from '../model/field.js';
export type { Inspection } from '../model/inspection.js';
export type { Path, Segment } from '../model/path.js';
export type { Problem, ProblemCode } from '../model/problem.js';
export type { Assignments, InputAt, Key, KeyIn, ValueAt } from '../model/typed/paths.js';
export type { Lookup } from '../model/typed/lookup.js';
export type { Content, Input, Values } from '../model/typed/values.js';
export type { Scalar, Table, Value } from '../model/value.js';
export type { Change } from '../prefs/events/listeners.js';
export type { RemotePrefs };

/** Options for `connectPrefs`. */
export interface ConnectOptions {
  /** The `name` that was passed to `servePrefs` and `exposePrefs`, if any. */
  readonly name?: string;
}

/**
 * Connects a window to the preferences that the main process serves, and resolves once their
 * current values have arrived.
 *
 * Rejects with `INVALID_OPTION` if the preload script has not called `exposePrefs`, with `CLOSED`
 * if the main process has not called `servePrefs`, and with `FORBIDDEN` if the page is not trusted.
 */
export async function connectPrefs<T extends object = Table>(
  options: ConnectOptions = {},
): Promise<RemotePrefs<T>> {
  const channel = channelOf(options.name);
  const exposed = Reflect.get(globalThis, channel) as Exposed | undefined;
  if (!exposed) {
    throw new PrefsError(
      'INVALID_OPTION',
      'the page has no bridge: call exposePrefs in the preload script, with the same name option',
    );
  }
  const bridge = exposed.entries ? withTables(exposed.entries) : exposed;
  const mirror = new Mirror();
  // Listen before connecting, so that no change is missed just after the snapshot.
  const stop = bridge.listen((push) => {
    mirror.receive(push);
  });
  try {
    await send(bridge, mirror, { kind: 'connect' });
  } catch (error) {
    stop();
    throw error;
  }
  return new RemotePrefs(bridge, mirror);
}

function withTables(bridge: EntriesBridge): Bridge {
  return {
    request: async (request) => fromEntries(await bridge.request(toEntries(request))) as Reply,
    listen: (listener) =>
      bridge.listen((push) => {
        listener(fromEntries(push) as Push);
      }),
  };
}
