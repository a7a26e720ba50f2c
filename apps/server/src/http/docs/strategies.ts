import type { ResponseOf } from '@stalkmarket/contract';
import { STRATEGIES, StrategySchema } from '@stalkmarket/core';
import { jsonSchemaOf } from './json-schema.ts';

export function strategies(): ResponseOf<'listStrategies'>['items'] {
  return StrategySchema.options.map((schema) => {
    const name = schema.entries.name.literal;
    const settings = { ...jsonSchemaOf(schema, { typeMode: 'input' }) };
    return { name, summary: STRATEGIES[name].summary, settings };
  });
}
