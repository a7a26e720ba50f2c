import * as v from 'valibot';
import {
  ApiKeySchema,
  NewApiKeySchema,
  PasswordSchema,
  SCOPES,
  TokensSchema,
  UsernameSchema,
  UserSchema,
} from '../access.ts';
import { listOf, text } from '../common.ts';
import { SettingsChangeSchema, SettingsSchema } from '../positions.ts';
import type { Routes } from './route.ts';

const open = { method: 'POST', scope: 'public' } as const;
const RefreshSchema = v.strictObject({ refresh_token: text(200) });
const AnyPassword = v.pipe(v.string(), v.maxLength(200));

export const accessRoutes = {
  signIn: {
    ...open,
    path: '/api/v1/auth/login',
    summary: 'Signs in with a password',
    body: v.strictObject({ username: text(32), password: AnyPassword }),
    response: TokensSchema,
  },
  signInWithCode: {
    ...open,
    path: '/api/v1/auth/code',
    summary: 'Signs in with the code in a sign-in link',
    body: v.strictObject({ code: text(200) }),
    response: TokensSchema,
  },
  refresh: {
    ...open,
    path: '/api/v1/auth/refresh',
    summary: 'Trades a refresh token for new tokens',
    body: RefreshSchema,
    response: TokensSchema,
  },
  signOut: { ...open, path: '/api/v1/auth/logout', summary: 'Ends a sign-in', body: RefreshSchema },
  me: {
    method: 'GET',
    scope: 'read',
    path: '/api/v1/me',
    summary: 'Who you are, and what this key may do',
    response: v.object({ ...UserSchema.entries, scope: v.picklist(SCOPES) }),
  },
  setPassword: {
    method: 'PUT',
    scope: 'trade',
    path: '/api/v1/me/password',
    summary: 'Sets your password and ends your other sign-ins',
    body: v.strictObject({ password: PasswordSchema, current_password: v.optional(AnyPassword) }),
  },
  getSettings: {
    method: 'GET',
    scope: 'read',
    path: '/api/v1/me/settings',
    summary: 'Your default strategy and message settings',
    response: SettingsSchema,
  },
  changeSettings: {
    method: 'PATCH',
    scope: 'trade',
    path: '/api/v1/me/settings',
    summary: 'Changes your settings. Open positions keep their own',
    body: SettingsChangeSchema,
    response: SettingsSchema,
  },
  listKeys: {
    method: 'GET',
    scope: 'read',
    path: '/api/v1/me/keys',
    summary: 'Your API keys',
    response: listOf(ApiKeySchema),
  },
  createKey: {
    method: 'POST',
    scope: 'trade',
    path: '/api/v1/me/keys',
    summary: 'Makes an API key, shown once',
    body: NewApiKeySchema,
    response: v.object({ ...ApiKeySchema.entries, api_key: v.string() }),
    status: 201,
  },
  revokeKey: {
    method: 'DELETE',
    scope: 'trade',
    path: '/api/v1/me/keys/:id',
    summary: 'Revokes an API key',
  },
  listUsers: {
    method: 'GET',
    scope: 'admin',
    path: '/api/v1/users',
    summary: 'All users',
    response: listOf(UserSchema),
  },
  createUser: {
    method: 'POST',
    scope: 'admin',
    path: '/api/v1/users',
    summary: 'Makes a user, with a `trade` key that is shown once',
    body: v.strictObject({ username: UsernameSchema, password: v.optional(PasswordSchema) }),
    response: v.object({ ...UserSchema.entries, api_key: v.string() }),
    status: 201,
  },
  revokeAccess: {
    method: 'DELETE',
    scope: 'admin',
    path: '/api/v1/users/:username/access',
    summary: "Takes away a user's password, keys, sign-ins and channels. Their positions stay",
  },
} as const satisfies Routes;
