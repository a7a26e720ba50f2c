import type { routeGroups } from '@stalkmarket/contract';
import type { Handlers } from '../api.ts';
import type { Parts } from '../parts.ts';

export function messageHandlers(parts: Parts): Handlers<keyof typeof routeGroups.Messages> {
  const { channels, deliveries } = parts.notifier;
  return {
    listNotifications: ({ user, query }) => deliveries.list(user, query),
    retryNotification: ({ user, id }) => deliveries.retry(user, id),
    listChannels: ({ user }) => ({ items: channels.list(user) }),
    setChannels: ({ user, body }) => ({ items: channels.set(user, body.items) }),
    addChannel: ({ user, body }) => channels.add(user, body),
    removeChannel: ({ user, id }) => channels.remove(user, id),
    testChannel: ({ user, id }) => channels.test(user, id),
    telegramLink: ({ user }) => parts.bot.linkCode(user),
    announce: ({ body }) => ({
      users: parts.portfolio.users.announce(body.message, body.username),
    }),
  };
}
