import type { NotificationView } from '@stalkmarket/contract';

export interface Message {
  readonly first: NotificationView;
  readonly deliveries: NotificationView[];
}

/** The service lists a message once for each channel. A reader wants it once. */
export function messagesOf(deliveries: readonly NotificationView[]): Message[] {
  const messages = new Map<string, Message>();
  for (const delivery of deliveries) {
    const key =
      delivery.event_seq === null ? delivery.id : `${delivery.event_seq} ${delivery.title}`;
    const message = messages.get(key) ?? { first: delivery, deliveries: [] };
    message.deliveries.push(delivery);
    messages.set(key, message);
  }
  return [...messages.values()];
}
