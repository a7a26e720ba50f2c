// Proto3's wire format, written out so that the stand-in checks the client's library and not itself.
// As in proto3, a number that is zero is left out.

const [VARINT, FIXED_64, SIZED] = [0, 1, 2];

export type Field = readonly number[];

export function whole(field: number, value: number): Field {
  return value === 0 ? [] : [...varint(field * 8 + VARINT), ...varint(value)];
}

export function double(field: number, value: number): Field {
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleLE(value);
  return value === 0 ? [] : [...varint(field * 8 + FIXED_64), ...bytes];
}

export function text(field: number, value: string): Field {
  return message(field, [...Buffer.from(value)]);
}

export function message(field: number, ...fields: Field[]): Field {
  const bytes = fields.flat();
  return [...varint(field * 8 + SIZED), ...varint(bytes.length), ...bytes];
}

function varint(value: number): number[] {
  return value < 128 ? [value] : [(value % 128) + 128, ...varint(Math.floor(value / 128))];
}
