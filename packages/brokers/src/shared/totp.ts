import { SECOND_MS, type EpochMs } from '@stalkmarket/core';
import { Secret, TOTP } from 'otpauth';

export const TOTP_STEP_MS = 30 * SECOND_MS;

/** The six digits that an authenticator app shows at that moment, leading zeros included. */
export function totpAt(base32Secret: string, at: EpochMs): string {
  const secret = Secret.fromBase32(base32Secret);
  return TOTP.generate({ secret, period: TOTP_STEP_MS / SECOND_MS, timestamp: at });
}
