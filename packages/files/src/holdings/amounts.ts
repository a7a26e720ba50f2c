import {
  formatCount,
  fromRupees,
  MAX_PRICE_RUPEES,
  MAX_QUANTITY,
  type Paise,
} from '@stalkmarket/core';

/** Why a row is left out. */
export type Reason = string;

export function checkedQuantity(quantity: number): number | Reason {
  if (Number.isNaN(quantity)) return 'the quantity is missing or is not a number';
  if (quantity === 0) return 'the quantity is zero';
  if (quantity < 0) return 'the quantity is negative';
  if (!Number.isInteger(quantity)) return `the quantity, ${quantity}, is not a whole number`;
  return quantity > MAX_QUANTITY ? `the quantity is over ${formatCount(MAX_QUANTITY)}` : quantity;
}

export function checkedPrice(rupees: number): Paise | Reason {
  if (Number.isNaN(rupees)) return 'the buy price is missing or is not a number';
  if (rupees < 0) return 'the buy price is negative';
  if (rupees > MAX_PRICE_RUPEES) return `the buy price is over ₹${formatCount(MAX_PRICE_RUPEES)}`;
  return fromRupees(rupees) || 'the buy price is zero, so the broker does not know it';
}
