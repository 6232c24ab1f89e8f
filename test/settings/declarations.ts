// The same settings, declared with each library.
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';

const PROXY = 'For example http://localhost:3128';

export const zodSettings = z.object({
  lang: z.enum(['en', 'es']).default('en').meta({ title: 'Language' }),
  proxy: z.string().optional().describe(PROXY),
  font: z.object({ size: z.int().min(8).max(32).default(14).describe('In points.') }),
  servers: z.array(z.object({ host: z.string(), port: z.int().default(22) })).default([]),
});

const whole = v.pipe(v.number(), v.integer());
const valibotSettings = toStandardJsonSchema(
  v.object({
    lang: v.optional(v.pipe(v.picklist(['en', 'es']), v.title('Language')), 'en'),
    proxy: v.optional(v.pipe(v.string(), v.description(PROXY))),
    font: v.object({
      size: v.optional(
        v.pipe(whole, v.minValue(8), v.maxValue(32), v.description('In points.')),
        14,
      ),
    }),
    servers: v.optional(v.array(v.object({ host: v.string(), port: v.optional(whole, 22) })), []),
  }),
);

const arkSettings = type({
  lang: type("'en' | 'es'").configure({ title: 'Language' }).default('en'),
  'proxy?': type('string').describe(PROXY),
  font: { size: type('8 <= number.integer <= 32').describe('In points.').default(14) },
  servers: type({ host: 'string', port: 'number.integer = 22' })
    .array()
    .default(() => []),
});

export const LIBRARIES = [
  { name: 'Zod', settings: zodSettings },
  { name: 'Valibot', settings: valibotSettings },
  { name: 'ArkType', settings: arkSettings },
];

export const DEFAULTS = { lang: 'en', font: { size: 14 }, servers: [] };
