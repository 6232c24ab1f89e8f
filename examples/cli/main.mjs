#!/usr/bin/env node
import { systemDirectory } from 'prefsmith';
import { run } from './run.mjs';

// No flag or variable of this tool moves the folder, since that would switch the policy off.
process.exitCode = run(process.argv.slice(2), systemDirectory('todos'));
