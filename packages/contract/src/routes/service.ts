import * as v from 'valibot';
import { listOf, queryNumber, text, Time } from '../common.ts';
import { EventQuerySchema, EventSchema } from '../events.ts';
import { SymbolSchema } from '../positions.ts';
import {
  AccountViewSchema,
  HolidaysSchema,
  StatusSchema,
  StrategyInfoSchema,
  SummarySchema,
} from '../status.ts';
import type { Routes } from './route.ts';

const read = { method: 'GET', scope: 'read' } as const;
const act = { method: 'POST', scope: 'trade' } as const;

export const serviceRoutes = {
  status: {
    ...read,
    path: '/api/v1/status',
    summary: 'Market phase, feed, accounts and the halt switch',
    response: StatusSchema,
  },
  summary: {
    ...read,
    path: '/api/v1/portfolio',
    summary: 'Value, profit, rupees at risk, and what needs doing',
    response: SummarySchema,
  },
  halt: {
    ...act,
    path: '/api/v1/halt',
    summary: 'Stops automatic sales. Alerts and "exit now" still work',
    response: StatusSchema,
  },
  liftHalt: {
    method: 'DELETE',
    scope: 'trade',
    path: '/api/v1/halt',
    summary: 'Allows automatic sales again. Earlier hits are not sold unasked',
    response: StatusSchema,
  },
  loginLink: {
    ...act,
    path: '/api/v1/accounts/:name/login',
    summary: "The broker's login page; null where the login is unattended and has been tried again",
    response: v.object({ url: v.nullable(v.string()) }),
  },
  completeLogin: {
    ...act,
    path: '/api/v1/accounts/:name/session',
    summary: 'Completes a broker login with the token, or the whole redirected address',
    body: v.strictObject({ request_token: text(2000) }),
    response: AccountViewSchema,
  },
  authorisationLink: {
    ...act,
    path: '/api/v1/accounts/:name/authorisation',
    summary: "The page for today's TPIN; null where only the broker's app has one",
    response: v.object({ url: v.nullable(v.string()) }),
  },
  confirmAuthorisation: {
    method: 'PUT',
    scope: 'trade',
    path: '/api/v1/accounts/:name/authorisation',
    summary: "Says that today's TPIN has been given, and retries the exits that wait for it",
    response: AccountViewSchema,
  },
  listEvents: {
    ...read,
    path: '/api/v1/events',
    summary: 'The journal, oldest first unless `order=newest`',
    query: EventQuerySchema,
    response: listOf(EventSchema),
  },
  tailTicket: {
    method: 'POST',
    scope: 'read',
    path: '/api/v1/events/ticket',
    summary: 'A single-use ticket with which a browser opens the live tail',
    response: v.object({ ticket: v.string(), expires_at: Time }),
  },
  searchSymbols: {
    ...read,
    path: '/api/v1/symbols',
    summary: 'Finds shares by symbol or name',
    query: v.object({ q: text(60) }),
    response: listOf(SymbolSchema),
  },
  listStrategies: {
    ...read,
    path: '/api/v1/strategies',
    summary: 'The strategies and their settings',
    response: listOf(StrategyInfoSchema),
  },
  holidays: {
    ...read,
    path: '/api/v1/holidays',
    summary: 'Holidays and special sessions',
    query: v.object({ year: v.optional(queryNumber(2000, 2100)) }),
    response: HolidaysSchema,
  },
  exportCsv: {
    ...read,
    path: '/api/v1/export/:what',
    summary: '`positions`, `orders`, `events` or `notifications`, safe to open in a spreadsheet',
    response: 'csv',
  },
  config: {
    method: 'GET',
    scope: 'admin',
    path: '/api/v1/config',
    summary: 'The config in force, with its secrets masked',
    response: v.record(v.string(), v.unknown()),
  },
} as const satisfies Routes;
