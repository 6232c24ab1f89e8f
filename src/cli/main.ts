#!/usr/bin/env node
import { PrefsError } from '../index.js';
import { asksForHelp, parseArguments } from './arguments.js';
import { UsageError } from './command.js';
import { COMMANDS } from './commands.js';
import { helpFor, overview } from './help.js';
import { complain, print, tolerateClosedPipes } from './output.js';
import { withGivenNames } from './source.js';
import { version } from './version.js';

async function run([name, ...words]: readonly string[]): Promise<void> {
  if (name === undefined) throw new UsageError(`a command is missing\n\n${overview(COMMANDS)}`);
  const command = COMMANDS.find((each) => each.name === (name === 'help' ? words[0] : name));
  if (name === '--version' || name === '-v') print(version());
  else if (name === 'help' || asksForHelp([name, ...words]))
    print(command ? helpFor(command) : overview(COMMANDS));
  else if (command) {
    const { operands, flags } = parseArguments(command, words);
    await command.run(operands, flags);
  } else
    throw new UsageError(
      `there is no command ${name}: use one of ${COMMANDS.map((each) => each.name).join(', ')}`,
    );
}

tolerateClosedPipes();
run(process.argv.slice(2)).catch((error: unknown) => {
  complain(withGivenNames(error instanceof Error ? error.message : String(error)));
  const isUsage =
    error instanceof UsageError || (error instanceof PrefsError && error.code === 'INVALID_OPTION');
  process.exitCode = isUsage ? 2 : 1;
});
