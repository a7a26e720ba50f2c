import { createHmac } from 'node:crypto';
import { SECOND_MS, type EpochMs } from '@stalkmarket/core';

export const BASE32 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';
const STEP_MS = 30 * SECOND_MS;

/** RFC 6238, written out so that the stand-in checks the client's library and not itself. */
export function totpAt(secret: string, at: EpochMs): string {
  const bits = secret.replace(/./g, (digit) => BASE32.indexOf(digit).toString(2).padStart(5, '0'));
  const key = Buffer.from((bits.match(/.{8}/g) ?? []).map((byte) => parseInt(byte, 2)));
  const step = Buffer.alloc(8);
  step.writeBigUInt64BE(BigInt(Math.floor(at / STEP_MS)));
  const mac = createHmac('sha1', key).update(step).digest();
  const code = mac.readUInt32BE(mac.readUInt8(19) & 0x0f) & 0x7fff_ffff;
  return String(code % 1_000_000).padStart(6, '0');
}
