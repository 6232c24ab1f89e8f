// The values of `$env`, `$sys` and `$runtime`.
import type { Tree } from '../../document/tree/tree.js';
import type { Machine } from '../../model/machine.js';
import type { Expansion } from '../resolving/expansion.js';
import { activeDollars, endsInDot, isVariable, type Dollar } from './dollars.js';

const FACTS = new Map<string, keyof Machine>([
  ['os', 'os'],
  ['os_version', 'osVersion'],
  ['kernel_version', 'kernelVersion'],
  ['hostname', 'hostname'],
  ['product_name', 'productName'],
  ['cpu_arch', 'cpuArch'],
  ['cpu_count', 'cpuCount'],
  ['memory_total', 'memoryTotal'],
  ['memory_free', 'memoryFree'],
  ['memory_used', 'memoryUsed'],
  ['uptime', 'uptime'],
]);

/** Each `offset` is that of the value that asks, in the text of `tree`. */
export class Variables {
  constructor(
    private readonly tree: Tree,
    private readonly expansion: Expansion,
    private readonly isAllowed: boolean,
  ) {}

  /** What `$path` stands for, if it starts with a namespace. */
  dollar(path: readonly string[], offset: number): string | undefined {
    if (path[0] === 'runtime') return placeholder(path);
    return isVariable(path) ? (this.#lookUp(path, offset) ?? '') : undefined;
  }

  /** What `path` stands for without a `$`, if it is no reference. */
  bare(path: readonly string[], offset: number): string | undefined {
    if (path[0] === 'sys' && path.length > 1) return placeholder(path);
    if (path[0] !== 'env' || path.length !== 2) return undefined;
    const name = path.join('.');
    return (
      this.#lookUp(path, offset) ??
      this.tree.fail(offset, `${name} is not set: set it, or write $${name}, which may be empty`)
    );
  }

  /** Running text with its variables filled in. */
  substitute(text: string, offset: number): string {
    let [result, from] = ['', 0];
    for (const dollar of activeDollars(text)) {
      this.checkEnd(dollar, offset);
      result += text.slice(from, dollar.start) + (this.#lookUp(dollar.path, offset) ?? '');
      from = dollar.end;
    }
    return result + text.slice(from);
  }

  checkEnd(dollar: Dollar, offset: number): void {
    if (endsInDot(dollar))
      this.tree.fail(offset, 'a $ path in this string ends in a dot: put a space before the dot');
  }

  #lookUp([namespace, name, extra]: readonly string[], offset: number): string | undefined {
    const { tree } = this;
    const sign = `$${String(namespace)}`;
    if (!this.isAllowed)
      return tree.fail(offset, `${sign} is turned off: write the value itself, or turn env on`);
    if (name === undefined || extra !== undefined)
      return tree.fail(offset, `${sign} takes exactly one name: write ${sign}.NAME`);
    const value: unknown = namespace === 'env' ? tree.context.env[name] : this.#fact(name, offset);
    // What the environment object inherits, such as `constructor`, is no variable.
    if (typeof value !== 'string') return undefined;
    this.expansion.spend(value.length, tree, offset);
    return value;
  }

  #fact(name: string, offset: number): string {
    const fact = FACTS.get(name.replaceAll('-', '_'));
    if (fact) return this.tree.context.machine?.()[fact] ?? '';
    return this.tree.fail(
      offset,
      `$sys has no such key: use one of ${[...FACTS.keys()].join(', ')}`,
    );
  }
}

function placeholder([namespace, ...rest]: readonly string[]): string {
  return `${String(namespace)}_placeholder:${rest.join('.')}`;
}
