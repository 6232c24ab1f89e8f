// V8 aborts the process when its heap is full, so large files are checked against what is free.
import type * as V8 from 'node:v8';
import type * as Vm from 'node:vm';

const MIB = 2 ** 20;

/** The part of V8's heap limit that is for short-lived objects, unless a flag shows otherwise. */
const YOUNG_GENERATION = 48 * MIB;

const LIMIT_FLAG = /--max[-_]old[-_]space[-_]size=(\d+)/g;

/** The bytes that long-lived objects may take. */
export function heapLimit(): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const given = Number([...flags.matchAll(LIMIT_FLAG)].at(-1)?.[1]) * MIB;
  return Math.min(v8().getHeapStatistics().heap_size_limit - YOUNG_GENERATION, given || Infinity);
}

/** Whether the heap can take `bytes` more, and keep a margin. */
export function heapHasRoom(bytes: number): boolean {
  const limit = heapLimit();
  const margin = Math.min(limit / 5, 50 * MIB);
  const left = (): number => limit - v8().getHeapStatistics().used_heap_size - bytes;
  if (left() >= margin) return true;
  // Much of what is used may be garbage. The wider margin keeps collections from following closely.
  collectGarbage();
  return left() >= 1.5 * margin;
}

function collectGarbage(): void {
  const { gc = hiddenCollector() } = globalThis as { gc?: () => void };
  gc();
}

/** V8 offers `gc` only to a context that is created while the flag is set. */
function hiddenCollector(): () => void {
  v8().setFlagsFromString('--expose-gc');
  try {
    return (require('node:vm') as typeof Vm).runInNewContext('gc') as () => void;
  } finally {
    v8().setFlagsFromString('--no-expose-gc');
  }
}

function v8(): typeof V8 {
  return require('node:v8') as typeof V8;
}
