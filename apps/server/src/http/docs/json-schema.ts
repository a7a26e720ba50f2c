import { toJsonSchema, type ConversionConfig, type JsonSchema } from '@valibot/to-json-schema';
import type * as v from 'valibot';

/** A check that JSON Schema has no word for is left out. The service still makes it. */
export function jsonSchemaOf(schema: v.GenericSchema, config: ConversionConfig): JsonSchema {
  const { $schema, $defs, ...rest } = toJsonSchema(schema, {
    target: 'draft-2020-12',
    errorMode: 'ignore',
    ...config,
  });
  return rest;
}
