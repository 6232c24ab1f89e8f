// Tries the packed package with the tools that apps are made with. They are large, so they have a
// package.json of their own here. The runtimes in it are those for Linux on x64.
import { checkBundlers } from './bundlers.mjs';
import { checkDenoPermissions } from './deno-permissions.mjs';
import { checkElectronTypes } from './electron-types.mjs';
import { checkJest } from './jest.mjs';
import { checkNodePermissions } from './node-permissions.mjs';
import { checkRuntimes } from './runtimes.mjs';
import { install, pack } from './scratch.mjs';

const app = install(pack());
checkRuntimes(app);
await checkBundlers(app);
checkElectronTypes(app);
checkJest(app);
checkNodePermissions(app);
checkDenoPermissions(app);
