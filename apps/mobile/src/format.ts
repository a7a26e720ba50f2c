// The API speaks rupees and ISO times, and any figure may be unknown.
import {
  formatDate,
  formatRupees,
  formatSignedRupees,
  formatTime,
  fromRupees,
} from '@stalkmarket/core';
import type { Tone } from './ui/theme.ts';

const UNKNOWN = '–';

export function rupees(amount: number | null): string {
  return amount === null ? UNKNOWN : formatRupees(fromRupees(amount));
}

export function signedRupees(amount: number | null): string {
  return amount === null ? UNKNOWN : formatSignedRupees(fromRupees(amount));
}

export function toneOfProfit(amount: number | null): Tone {
  if (!amount) return 'muted';
  return amount > 0 ? 'good' : 'bad';
}

/** `09:15`, in IST. */
export function clockTime(at: number): string {
  return formatTime(at).slice(0, 5);
}

/** `18 Dec, 09:15`, in IST. */
export function dayAndTime(time: string | number): string {
  const at = new Date(time).getTime();
  return `${formatDate(at).slice(0, -5)}, ${clockTime(at)}`;
}
