/* global window, location */

/** Runs in every frame before its scripts, and gives the preload what Electron's sandbox does. */
export function startFrame(wire, preload) {
  const listeners = new Set();

  /**
   * As contextBridge does: functions are proxied, values are copied, errors keep only a message.
   * Members are assigned, as in an unpatched Electron, so a key `__proto__` sets the prototype.
   */
  function cross(value) {
    if (value instanceof Error) return new Error(value.message);
    if (value instanceof Promise) return value.then(cross, (error) => Promise.reject(cross(error)));
    if (Array.isArray(value)) return value.map(cross);
    if (typeof value === 'function') {
      return (...args) => {
        try {
          return cross(value(...cross(args)));
        } catch (error) {
          throw cross(error);
        }
      };
    }
    if (Object.prototype.toString.call(value) !== '[object Object]') return structuredClone(value);
    const copy = {};
    for (const [name, each] of Object.entries(value)) copy[name] = cross(each);
    return copy;
  }

  const ipcRenderer = {
    async invoke(channel, ...args) {
      const { result, thrown } = await window.standInInvoke(
        channel,
        wire.escape(structuredClone(args)),
      );
      if (thrown === undefined) return wire.unescape(result);
      throw new Error(`Error invoking remote method '${channel}': ${thrown}`);
    },
    on(channel, listener) {
      listeners.add({ channel, listener });
    },
    removeListener(channel, listener) {
      for (const each of listeners) {
        if (each.channel === channel && each.listener === listener) listeners.delete(each);
      }
    },
  };
  const contextBridge = {
    exposeInMainWorld(name, api) {
      Object.defineProperty(window, name, { value: Object.freeze(cross(api)) });
    },
  };

  window.standInReceive = (channel, args) => {
    for (const each of [...listeners])
      if (each.channel === channel) each.listener({}, ...wire.unescape(args));
  };
  window.open = (url) => void window.standInOpen(new URL(url, location.href).href);

  preload((name) => {
    if (name === 'electron') return { contextBridge, ipcRenderer };
    throw new Error(`A sandboxed preload cannot load ${name}`);
  });
}
