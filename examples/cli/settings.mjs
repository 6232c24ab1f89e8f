// The defaults, the checks, the variables' names and the list of `config` all come from this.
import { z } from 'zod';

export const settings = z.object({
  markers: z.array(z.string().min(1)).default(['TODO', 'FIXME']).describe('The words to look for.'),
  ignoreCase: z.boolean().default(false).describe('Whether "todo" counts as "TODO".'),
  output: z.object({
    format: z.enum(['text', 'json']).default('text'),
    limit: z.int().min(1).default(100).describe('The most lines to list.'),
  }),
});
