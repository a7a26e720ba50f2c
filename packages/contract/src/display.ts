// The API's values as people read them. It speaks rupees and ISO times, and a figure may be unknown.
import {
  formatDayAndMonth,
  formatHourAndMinute,
  formatRupees,
  formatSignedRupees,
  fromRupees,
  type EpochMs,
} from '@stalkmarket/core';

export const UNKNOWN = '–';

export function rupees(amount: number | null): string {
  return amount === null ? UNKNOWN : formatRupees(fromRupees(amount));
}

export function signedRupees(amount: number | null): string {
  return amount === null ? UNKNOWN : formatSignedRupees(fromRupees(amount));
}

/** `18 Dec, 09:15`, in IST. */
export function dayAndTime(time: string | EpochMs): string {
  const at = new Date(time).getTime();
  return `${formatDayAndMonth(at)}, ${formatHourAndMinute(at)}`;
}
