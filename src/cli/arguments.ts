// Node's parseArgs would take a negative number for a flag.
import { UsageError, type Command, type Flags } from './command.js';

export function parseArguments(
  command: Command,
  words: readonly string[],
): { operands: string[]; flags: Flags } {
  const operands: string[] = [];
  const flags: Record<string, string | true> = {};
  const rest = [...words];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === '--') operands.push(...rest.splice(0));
    else if (!/^-[^\d.]/.test(word)) operands.push(word);
    else {
      const [spelled = word, joined] = word.split(/=(.*)/s);
      const found = Object.entries(command.flags).find(
        ([name, { short }]) =>
          spelled === `--${name}` || (short !== undefined && spelled === `-${short}`),
      );
      if (!found)
        throw new UsageError(
          `${command.name} has no option ${spelled}; put -- before an operand that starts with -`,
        );
      const [name, flag] = found;
      if (flag.value === undefined && joined !== undefined)
        throw new UsageError(`${spelled} takes no value`);
      const value = flag.value === undefined ? true : (joined ?? rest.shift());
      if (value === undefined) throw new UsageError(`${spelled} needs its ${String(flag.value)}`);
      flags[name] = value;
    }
  }
  const [least, most] = command.operands;
  if (operands.length < least || operands.length > most) {
    const fault = operands.length < least ? 'too few' : 'too many';
    throw new UsageError(`${fault} operands: write prefsmith ${command.name} ${command.usage}`);
  }
  return { operands, flags };
}

/** Whether help is asked for, before any `--`. */
export function asksForHelp(words: readonly string[]): boolean {
  const found = words.find((word) => word === '--' || word === '--help' || word === '-h');
  return found !== undefined && found !== '--';
}
