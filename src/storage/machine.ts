// Facts about this computer, for files that ask for them.
import { readFileSync } from 'node:fs';
import type * as Os from 'node:os';
import type { Machine } from '../model/machine.js';

const GIB = 2 ** 30;

export function describeMachine(): Machine {
  const os = require('node:os') as typeof Os;
  const [total, free] = [os.totalmem(), os.freemem()];
  const minutes = Math.floor(os.uptime() / 60);
  return {
    os: os.type(),
    osVersion: os.version(),
    kernelVersion: os.release(),
    hostname: os.hostname(),
    productName: productName(),
    cpuArch: os.machine(),
    cpuCount: String(os.availableParallelism()),
    memoryTotal: gibibytes(total),
    memoryFree: gibibytes(free),
    memoryUsed: gibibytes(total - free),
    uptime: `${Math.floor(minutes / 60)} h ${minutes % 60} min`,
  };
}

function gibibytes(bytes: number): string {
  return `${(bytes / GIB).toFixed(2)} GiB`;
}

/** Only Linux tells it without another process, and not on every board. */
function productName(): string {
  try {
    return readFileSync('/sys/class/dmi/id/product_name', 'utf8').trim();
  } catch {
    return '';
  }
}
