// Standard output is for results alone. All else goes to standard error.

const [RED, YELLOW] = [31, 33];

export function print(line: string): void {
  write(`${line}\n`);
}

/** To standard output, exactly as given. */
export function write(data: string | Uint8Array): void {
  process.stdout.write(data);
}

export function note(message: string): void {
  process.stderr.write(`note: ${message}\n`);
}

export function warn(message: string): void {
  process.stderr.write(`${coloured('warning:', YELLOW)} ${message}\n`);
}

/** Its first line is coloured; a code frame below it is not. */
export function complain(message: string): void {
  process.stderr.write(`${message.replace(/^.*/, (first) => coloured(first, RED))}\n`);
}

/** A reader that has had enough, such as `head`, is no error. */
export function tolerateClosedPipes(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'EPIPE') return;
      process.exitCode = 1;
      if (stream === process.stdout) complain(`cannot write the output: ${error.message}`);
    });
  }
}

function coloured(text: string, colour: number): string {
  const isWanted = process.stderr.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return isWanted ? `\x1b[${String(colour)}m${text}\x1b[0m` : text;
}
