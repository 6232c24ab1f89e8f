import { PrefsError } from '../model/errors.js';
import type { Table } from '../model/value.js';
import { channelOf, type Bridge } from './protocol.js';
import { Mirror } from './renderer/mirror.js';
import { RemotePrefs, send } from './renderer/remote-prefs.js';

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
  const bridge = Reflect.get(globalThis, channel) as Bridge | undefined;
  if (!bridge) {
    throw new PrefsError(
      'INVALID_OPTION',
      'call exposePrefs in the preload script, with the same name',
    );
  }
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
