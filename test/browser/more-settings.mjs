// The example's schema with settings added, as someone who copies the example would add them.
import { z } from 'zod';
import { settings as original } from '../../examples/electron/settings.mjs';

export const settings = original.extend({
  network: z.object({
    retryCount: z.int().min(0).default(3).describe('Before it gives up.'),
    level: z.literal([1, 2, 4]).default(2),
    quota: z.bigint().default(10n),
    outages: z.array(z.date()).default([]),
    oldPort: z.int().optional().meta({ deprecated: true }),
  }),
  '<i>odd</i>': z.object({
    markup: z
      .enum(['<u>one</u>', 'two'])
      .default('two')
      .meta({ title: '<b>Bold</b> & co', description: '<img src="none">' }),
  }),
});
