import type { NotificationQuery, NotificationView } from '@stalkmarket/contract';
import { Refusal, toIso } from '@stalkmarket/core';
import type { Delivery } from '@stalkmarket/store';
import { isWorking } from './directory.ts';
import type { Deps } from './outbox/deps.ts';
import type { Outbox } from './outbox/outbox.ts';

/** The log of deliveries, as each user may see it. */
export class UserDeliveries {
  readonly #deps: Deps;
  readonly #outbox: Outbox;

  constructor(deps: Deps, outbox: Outbox) {
    this.#deps = deps;
    this.#outbox = outbox;
  }

  /** Latest first. */
  list(
    user: string,
    { limit, type, channel, ...filters }: NotificationQuery,
  ): { items: NotificationView[]; next: string | null } {
    const query = { ...filters, user, limit: limit + 1, types: type, channelType: channel };
    const found = this.#deps.store.deliveries.list(query);
    const items = found.slice(0, limit).map(deliveryView);
    return { items, next: found.length > limit ? (items.at(-1)?.id ?? null) : null };
  }

  retry(user: string, id: string): NotificationView {
    const { store, clock, directory } = this.#deps;
    const delivery = store.deliveries.get(id);
    if (delivery?.user !== user) throw new Refusal('not_found', 'There is no such notification.');
    if (delivery.status === 'sent') throw new Refusal('conflict', 'That one was delivered.');
    const channel = directory.get(delivery.channelId);
    if (!channel) throw new Refusal('conflict', 'Its channel has been removed.');
    if (!isWorking(channel)) {
      throw new Refusal('conflict', `${channel.label} is switched off. ${channel.problem ?? ''}`);
    }
    const change = { status: 'pending', queuedAt: clock.now() } as const;
    store.deliveries.change(id, change);
    this.#outbox.hurry(channel.id);
    return deliveryView({ ...delivery, ...change });
  }
}

export function deliveryView(delivery: Delivery): NotificationView {
  const { id, type, symbol, title, body, status, attempts, error } = delivery;
  return {
    ...{ id, type, symbol, title, body, status, attempts, error },
    event_seq: delivery.eventSeq,
    position_id: delivery.positionId,
    channel: delivery.channelType,
    urgent: delivery.isUrgent,
    created_at: toIso(delivery.createdAt),
    sent_at: toIso(delivery.sentAt),
  };
}
