import { SECOND_MS, type Paise } from '@stalkmarket/core';
import type { Print } from '../exchange/exchange.ts';

export const MODES = ['ltp', 'quote', 'full'] as const;
export type Mode = (typeof MODES)[number];

export interface Packet extends Print {
  readonly token: number;
  readonly mode: Mode;
}

const SHARE_BYTES = { ltp: 8, quote: 44, full: 184 };
const INDEX_BYTES = { ltp: 8, quote: 28, full: 32 };
const BIDS_OFFSET = 64;
const OFFERS_OFFSET = 124;
const SHOWN_SHARES = 1000;

export interface DepthLevel {
  readonly pricePaise: Paise;
  readonly quantity: number;
}

/** Only the best level of each side is simulated. */
export function depthOf({ listing, market }: Print): Record<'bid' | 'offer', DepthLevel | null> {
  const level = (pricePaise: Paise | null, quantity: number): DepthLevel | null =>
    market.showsDepth && pricePaise !== null && quantity > 0 ? { pricePaise, quantity } : null;
  return {
    bid: level(market.bidPaise, Math.min(SHOWN_SHARES, listing.liquidity)),
    offer: level(market.offerPaise, SHOWN_SHARES),
  };
}

const bytesOf = ({ listing, mode }: Packet): number =>
  (listing.isIndex ? INDEX_BYTES : SHARE_BYTES)[mode];

export function encodeFrame(packets: readonly Packet[]): Uint8Array {
  const frame = new Uint8Array(packets.reduce((total, packet) => total + 2 + bytesOf(packet), 2));
  const view = new DataView(frame.buffer);
  view.setUint16(0, packets.length);
  let start = 2;
  for (const packet of packets) {
    const bytes = bytesOf(packet);
    view.setUint16(start, bytes);
    writePacket(view, start + 2, bytes, packet);
    start += 2 + bytes;
  }
  return frame;
}

/** A shorter mode is the start of the full one. A volume past 32 bits wraps, as it must at Kite. */
function writePacket(view: DataView, start: number, bytes: number, packet: Packet): void {
  const { market } = packet;
  const { lastPaise, previousClosePaise, today } = market;
  const { openPaise = 0, highPaise = 0, lowPaise = 0 } = today ?? {};
  const { bid, offer } = depthOf(packet);
  const updatedAt = market.updatedAt / SECOND_MS;
  // prettier-ignore
  const words = packet.listing.isIndex
    ? [
        packet.token, lastPaise, highPaise, lowPaise, openPaise, previousClosePaise,
        lastPaise - previousClosePaise, updatedAt,
      ]
    : [
        packet.token, lastPaise, market.lastQuantity, market.averagePaise, market.volume,
        bid?.quantity ?? 0, offer?.quantity ?? 0, openPaise, highPaise, lowPaise,
        previousClosePaise, market.tradedAt / SECOND_MS, 0, 0, 0, updatedAt,
      ];
  words.slice(0, bytes / 4).forEach((word, index) => view.setUint32(start + index * 4, word));
  if (bytes !== SHARE_BYTES.full) return;
  if (bid) writeLevel(view, start + BIDS_OFFSET, bid);
  if (offer) writeLevel(view, start + OFFERS_OFFSET, offer);
}

function writeLevel(view: DataView, start: number, { quantity, pricePaise }: DepthLevel): void {
  view.setUint32(start, quantity);
  view.setUint32(start + 4, pricePaise);
  view.setUint16(start + 8, 1);
}
