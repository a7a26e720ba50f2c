import type { Store } from '@stalkmarket/store';

const UNIQUE_LENGTH = 6;

/** A tag names its position, so that an order can be recognised even after a restore. */
export function tagPrefixOf(positionId: string): string {
  return `SM${positionId}`;
}

export function newTag(store: Store, positionId: string): string {
  return tagPrefixOf(positionId) + store.newId(UNIQUE_LENGTH);
}
