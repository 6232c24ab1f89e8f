// As examples/cli/main.mjs, but its first argument is the folder of the administrator's files.
import { run } from '../../examples/cli/run.mjs';

const [system, ...args] = process.argv.slice(2);
process.exitCode = run(args, system);
