import * as v from 'valibot';
import {
  CountOrZeroSchema,
  CountSchema,
  NumberSchema,
  orNull,
  PriceSchema,
  readRows,
} from '../shared/replies.ts';
import { LABEL } from './account.ts';
import { ENDPOINTS } from './endpoints.ts';
import { isNotOwnedShare, ProductSchema, SHARE_FIELDS } from './shares.ts';
import type { SmartApi } from './smart-api.ts';

const DetailSchema = v.fallback(CountSchema, 0);

const HoldingSchema = v.object({
  ...SHARE_FIELDS,
  isin: orNull(v.pipe(v.string(), v.nonEmpty())),
  product: ProductSchema,
  quantity: v.pipe(NumberSchema, v.safeInteger()),
  realisedquantity: DetailSchema,
  t1quantity: DetailSchema,
  collateralquantity: DetailSchema,
  averageprice: orNull(PriceSchema),
});
export type HoldingRow = v.InferOutput<typeof HoldingSchema>;

const PositionSchema = v.object({
  ...SHARE_FIELDS,
  producttype: ProductSchema,
  buyqty: CountOrZeroSchema,
  sellqty: CountOrZeroSchema,
  buyavgprice: orNull(PriceSchema),
});
export type PositionRow = v.InferOutput<typeof PositionSchema>;

export async function fetchHoldingRows(api: SmartApi): Promise<HoldingRow[]> {
  const data = await api.call(ENDPOINTS.holdings);
  return readRows(`${LABEL}'s holdings`, HoldingSchema, data ?? [], isNotOwnedShare);
}

/** Today's trades in delivery and MTF shares. */
export async function fetchPositionRows(api: SmartApi): Promise<PositionRow[]> {
  const data = await api.call(ENDPOINTS.positions);
  return readRows(`${LABEL}'s positions`, PositionSchema, data ?? [], isNotOwnedShare);
}
