// The sources of all layers but the user's file: reading them, and following their files.
import { Watch } from '../background/watch.js';
import type { Config, LayerConfig } from '../config.js';
import type { LayerData } from '../values/fold.js';
import { LayerFile } from './layer-file.js';
import { assertLockable } from './locking.js';
import { readEnvironment } from './text.js';

export class Layers {
  /** Variables and flags are read once. */
  readonly #sources: readonly (LayerFile | LayerData)[];
  #watches: readonly Watch[] = [];

  constructor(config: Config) {
    this.#sources = (config.layers ?? []).map((layer) => open(config, layer));
  }

  get data(): LayerData[] {
    return this.#sources.map((source) => (source instanceof LayerFile ? source.data : source));
  }

  reload(): void {
    for (const file of this.#files) file.reload();
  }

  /** @param onRead Called each time that a file has been read again. */
  watch(onRead: () => void): void {
    this.#watches = this.#files.map((file) => {
      const refresh = async (): Promise<boolean> => {
        await file.refresh();
        if (this.#watches.length > 0) onRead();
        return !file.isUnreadable;
      };
      return new Watch(file.config.backend, file, refresh, () => file.isUnreadable);
    });
  }

  close(): void {
    for (const watch of this.#watches) watch.close();
    this.#watches = [];
  }

  get #files(): LayerFile[] {
    return this.#sources.filter((source) => source instanceof LayerFile);
  }
}

function open(config: Config, layer: LayerConfig): LayerFile | LayerData {
  if ('backend' in layer) return new LayerFile(config, layer);
  const data =
    'variables' in layer
      ? readEnvironment(layer, layer.variables, config.format)
      : { ...layer, problems: [] };
  assertLockable(config, data);
  return data;
}
