// Standard input in the place of a file.
import { readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { parse, type Codec, type CodecName } from '../index.js';
import { Failure } from './command.js';
import { plainCodec } from './formats.js';
import { memoryPath } from './memory.js';

export const STANDARD_INPUT = '-';
export const INPUT_NAME = '<stdin>';

let copy: string | undefined;

/** The path of a file in memory that holds the input, so that it is decoded as any file is. */
export function copyOfInput(): string {
  return (copy ??= memoryPath('input', readFileSync(0)));
}

/** They would start at the copy's folder, which does not exist. */
export function refusingRelativeImports(choice: CodecName | Codec): Codec {
  const codec = typeof choice === 'string' ? plainCodec(choice) : choice;
  const read: Codec['read'] = (tree) => {
    const readFile = (path: string): string | undefined => {
      if (isAbsolute(path)) return tree.context.readFile(path);
      throw new Failure(
        `standard input has no folder to find ${path} in: name the file instead of -, or make this path absolute`,
      );
    };
    // Under a name without a folder, a relative path reaches readFile as it is.
    parse(tree.text, codec, { path: INPUT_NAME, readFile });
    codec.read(tree);
  };
  return { ...codec, read };
}
