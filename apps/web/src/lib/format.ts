import {
  formatDate,
  formatRupees,
  formatSignedRupees,
  formatTime,
  fromRupees,
} from '@stalkmarket/core';

export const UNKNOWN = '–';

export function rupees(amount: number | null): string {
  return amount === null ? UNKNOWN : formatRupees(fromRupees(amount));
}

export function signedRupees(amount: number): string {
  return formatSignedRupees(fromRupees(amount));
}

/** `18 Dec`, in IST. */
export function dayAndMonth(at: number): string {
  return formatDate(at).slice(0, -5);
}

/** `09:15`, in IST. */
export function hourAndMinute(at: number): string {
  return formatTime(at).slice(0, 5);
}

/** `18 Dec, 09:15`, in IST. */
export function dayAndTime(iso: string): string {
  const at = Date.parse(iso);
  return `${dayAndMonth(at)}, ${hourAndMinute(at)}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `STOP_HIT` and `stop_hit` become `Stop hit`. */
export function inWords(code: string): string {
  return capitalised(code.toLowerCase().replaceAll('_', ' '));
}

export function channelName(type: string): string {
  return { expo: 'Phone app', ntfy: 'ntfy' }[type] ?? inWords(type);
}
