import { add } from './add.mjs';
import { bundle } from './bundle.mjs';
import { conf } from './conf.mjs';
import { get } from './get.mjs';
import { growth } from './growth.mjs';
import { peak } from './peak.mjs';
import { background, durable, listener, stall } from './set.mjs';
import { start } from './start.mjs';
import { edit, parseIni, parseToml } from './text.mjs';
import { editYaml } from './yaml.mjs';

export const JOBS = {
  get,
  durable,
  add,
  listener,
  background,
  stall,
  parseToml,
  parseIni,
  edit,
  editYaml,
  start,
  conf,
  growth,
  peak,
  bundle,
};
