import { toJsonSchema, type JsonSchema } from '@valibot/to-json-schema';
import { ConfigSchema } from '../../config/index.ts';

const FROM_ENV = { type: 'string', pattern: '^env:' } as const;
const PLAIN_TYPES = ['string', 'number', 'integer', 'boolean'];

/** For an editor to complete and check the config with. The service's own check has the last word. */
export function configJsonSchema(): object {
  const schema = toJsonSchema(ConfigSchema, {
    typeMode: 'input',
    errorMode: 'ignore',
    // JSON Schema has no flags, and without its `i` a pattern would refuse what the service takes.
    overrideAction: ({ valibotAction, jsonSchema: { pattern, ...rest } }) =>
      'requirement' in valibotAction &&
      valibotAction.requirement instanceof RegExp &&
      valibotAction.requirement.flags
        ? rest
        : undefined,
  });
  return {
    title: 'StalkMarket config',
    allowComments: true,
    allowTrailingCommas: true,
    ...allowingEnv(schema),
  };
}

/** Any single value may be written as `env:NAME`. */
function allowingEnv(schema: JsonSchema): JsonSchema {
  const { type, properties, items, anyOf, oneOf } = schema;
  const within = (part: unknown): JsonSchema => allowingEnv(part as JsonSchema);
  if (properties) {
    const pairs = Object.entries(properties).map(([key, part]) => [key, within(part)] as const);
    return { ...schema, properties: Object.fromEntries(pairs) };
  }
  if (items) return { ...schema, items: within(items) };
  if (anyOf) return { ...schema, anyOf: anyOf.map(within) };
  if (oneOf) return { ...schema, oneOf: oneOf.map(within) };
  const isPlain = typeof type === 'string' && PLAIN_TYPES.includes(type);
  return isPlain ? { anyOf: [schema, FROM_ENV] } : schema;
}
