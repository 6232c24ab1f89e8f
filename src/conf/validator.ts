// The options `schema`, `rootSchema` and `ajvOptions`. ajv is loaded only if one of them is set.
import type { ErrorObject, ValidateFunction } from 'ajv';
import type * as Ajv from 'ajv/dist/2020.js';
import type * as AjvFormats from 'ajv-formats';
import type { Path } from '../model/path.js';
import type { Keys } from './keys.js';
import { isRecord, type Plain } from './plain.js';
import type { BaseOptions } from './types.js';

export class Violation extends Error {}

export class Validator {
  readonly #validate: ValidateFunction;

  /** @param defaults The keys of the option `defaults`, which are allowed even if no others are. */
  constructor(
    { schema, rootSchema, ajvOptions }: BaseOptions<Plain>,
    defaults: readonly Path[],
    private readonly keys: Keys,
  ) {
    const { Ajv2020 } = require('ajv/dist/2020.js') as typeof Ajv;
    const { default: addFormats } = require('ajv-formats') as typeof AjvFormats;
    const given = Object.entries(ajvOptions ?? {}).filter(([, value]) => value !== undefined);
    const ajv = new Ajv2020({ allErrors: true, useDefaults: true, ...Object.fromEntries(given) });
    addFormats(ajv);
    const properties = Object.fromEntries(
      Object.entries(schema ?? {}).filter(([, rule]) => rule !== undefined),
    );
    this.#validate = ajv.compile(
      defaults.reduce(allowing, { ...rootSchema, type: 'object', properties }),
    );
  }

  /** Adds the schema's defaults to `store`, and returns an error if `store` is invalid. */
  apply(store: Plain): Violation | undefined {
    const reserved = Object.entries(store).filter(([key]) => this.keys.isReserved(key));
    for (const [key] of reserved) Reflect.deleteProperty(store, key);
    const isValid = this.#validate(store);
    Object.assign(store, Object.fromEntries(reserved));
    // Apps match on the start of this message.
    return isValid
      ? undefined
      : new Violation(
          `Config schema violation: ${(this.#validate.errors ?? []).map(wordsFor).join('; ')}`,
        );
  }
}

/** Returns `rule`, extended to allow the key at the path if it would be rejected as unknown. */
function allowing(rule: Plain, [segment, ...rest]: Path): Plain {
  if (segment === undefined) return rule;
  const [name, properties] = [String(segment), isRecord(rule.properties) ? rule.properties : {}];
  const own = Object.hasOwn(properties, name) ? properties[name] : undefined;
  if (isRecord(own)) return { ...rule, properties: { ...properties, [name]: allowing(own, rest) } };
  const patterns = Object.keys(isRecord(rule.patternProperties) ? rule.patternProperties : {});
  const isClosed = (rule.additionalProperties ?? rule.unevaluatedProperties) === false;
  const isUnknown =
    own === undefined && !patterns.some((pattern) => new RegExp(pattern).test(name));
  return isClosed && isUnknown ? { ...rule, properties: { ...properties, [name]: true } } : rule;
}

function wordsFor({ instancePath, params, message = '' }: ErrorObject): string {
  const names = instancePath
    .split('/')
    .slice(1)
    .map((name) => name.replaceAll('~1', '/').replaceAll('~0', '~'));
  const unknown: unknown =
    params.additionalProperty ?? params.unevaluatedProperty ?? params.propertyName;
  return `\`${[...names, ...(typeof unknown === 'string' ? [unknown] : [])].join('/')}\` ${message}`;
}
