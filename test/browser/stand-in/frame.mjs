/* global window, location */

/** Runs in every frame before its scripts, and gives the preload what Electron's sandbox does. */
export function startFrame(preload) {
  const listeners = new Set();

  /** As contextBridge does: functions are proxied, values are copied, errors keep only a message. */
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
    if (value?.constructor !== Object) return structuredClone(value);
    return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, cross(each)]));
  }

  const ipcRenderer = {
    async invoke(channel, ...args) {
      const { result, thrown } = await window.standInInvoke(channel, structuredClone(args));
      if (thrown === undefined) return result;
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
    for (const each of [...listeners]) if (each.channel === channel) each.listener({}, ...args);
  };
  window.open = (url) => void window.standInOpen(new URL(url, location.href).href);

  preload((name) => {
    if (name === 'electron') return { contextBridge, ipcRenderer };
    throw new Error(`A sandboxed preload cannot load ${name}`);
  });
}
