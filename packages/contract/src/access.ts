import * as v from 'valibot';
import { text, Time } from './common.ts';

/** Each includes the ones before it. */
export const SCOPES = ['read', 'trade', 'admin'] as const;
export type Scope = (typeof SCOPES)[number];

export const UsernameSchema = v.pipe(
  v.string(),
  v.regex(/^[a-z0-9][a-z0-9_.-]{0,31}$/i, 'must be 1 to 32 letters, digits, _ . or -'),
  v.toLowerCase(),
);

export const PasswordSchema = v.pipe(
  v.string(),
  v.minLength(10, 'must be at least 10 characters'),
  v.maxLength(200, 'must be 200 characters at most'),
);

export const UserSchema = v.object({
  username: v.string(),
  is_admin: v.boolean(),
  has_password: v.boolean(),
  created_at: Time,
});
export type UserView = v.InferOutput<typeof UserSchema>;

export const TokensSchema = v.object({
  access_token: v.string(),
  /** Good for one use. */
  refresh_token: v.string(),
  expires_at: Time,
  username: v.string(),
});
export type Tokens = v.InferOutput<typeof TokensSchema>;

export const ApiKeySchema = v.object({
  id: v.string(),
  name: v.string(),
  scope: v.picklist(SCOPES),
  created_at: Time,
});
export type ApiKeyView = v.InferOutput<typeof ApiKeySchema>;

export const NewApiKeySchema = v.strictObject({ name: text(60), scope: v.picklist(SCOPES) });
