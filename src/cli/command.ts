// What a command is made of.

export interface Flag {
  /** The name of its value in the help. A switch has none. */
  readonly value?: string;
  readonly short?: string;
  readonly help: string;
}

/** The flags of a call, by their long names: a value, or `true` for a switch. */
export type Flags = Readonly<Partial<Record<string, string | true>>>;

export interface Command {
  readonly name: string;
  /** Its operands, as the help shows them. */
  readonly usage: string;
  readonly summary: string;
  readonly example: string;
  readonly operands: readonly [least: number, most: number];
  readonly flags: Readonly<Record<string, Flag>>;
  run(operands: readonly string[], flags: Flags): void | Promise<void>;
}

/** The command was called wrongly. The exit code is 2. */
export class UsageError extends Error {}

/** The command could not do what was asked. The exit code is 1. */
export class Failure extends Error {}

/** The value of a flag that takes one. */
export function valueOf(flags: Flags, name: string): string | undefined {
  const value = flags[name];
  return value === true ? undefined : value;
}
