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

export interface ConnectOptions {
  /** Tells several bridges apart. */
  readonly name?: string;
}

/** Connects to the preferences that the main process serves, through the preload script. */
export async function connectPrefs<T extends object = Table>(
  options: ConnectOptions = {},
): Promise<RemotePrefs<T>> {
  const channel = channelOf(options.name);
  const exposed = Reflect.get(globalThis, channel) as Exposed | undefined;
  if (!exposed) {
    throw new PrefsError(
      'INVALID_OPTION',
      'call exposePrefs in the preload script, with the same name',
    );
  }
  const bridge = exposed.entries ? withTables(exposed.entries) : exposed;
  const mirror = new Mirror();
  // Listening comes first, so that no change falls between the snapshot and the first push.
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
