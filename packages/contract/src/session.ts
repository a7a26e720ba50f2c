import { SECOND_MS, systemClock, type Clock } from '@stalkmarket/core';
import * as v from 'valibot';
import type { Tokens } from './access.ts';
import { ApiError, createClient, type Client } from './client.ts';
import { routes, type RouteName } from './routes/index.ts';

const RENEW_EARLY_MS = 30 * SECOND_MS;

const SavedSchema = v.object({
  /** An access token, or an API key where there is no refresh token. */
  credential: v.string(),
  refreshToken: v.nullable(v.string()),
  renewAt: v.nullable(v.number()),
});
type Saved = v.InferOutput<typeof SavedSchema>;

export interface SessionStore {
  read(): string | null | Promise<string | null>;
  /** Null forgets the sign-in. */
  write(text: string | null): void | Promise<void>;
}

export interface SessionOptions {
  readonly baseUrl: string;
  readonly store: SessionStore;
  /** Runs `work` while no other user of the same store does, such as another tab. */
  readonly exclusively?: (work: () => Promise<void>) => Promise<void>;
  /** Called after signing in or out, and when the service ends the sign-in. */
  readonly onChange?: (signedIn: boolean) => void;
  readonly clock?: Clock;
}

/** A sign-in that keeps its own tokens fresh. The store is its only state. */
export class Session {
  /** A request that is refused for an old token is made once more with a new one. */
  readonly client: Client;
  readonly #options: SessionOptions;
  #renewal: Promise<void> | null = null;

  constructor(options: SessionOptions) {
    this.#options = options;
    const methods = (Object.keys(routes) as RouteName[]).map((name) => [
      name,
      (request: unknown) => this.#call(name, request),
    ]);
    this.client = Object.fromEntries(methods) as Client;
  }

  async isSignedIn(): Promise<boolean> {
    return (await this.#saved()) !== null;
  }

  async signIn(username: string, password: string): Promise<void> {
    await this.#become(this.#savedOf(await this.client.signIn({ body: { username, password } })));
  }

  async signInWithCode(code: string): Promise<void> {
    await this.#become(this.#savedOf(await this.client.signInWithCode({ body: { code } })));
  }

  async signInWithKey(apiKey: string): Promise<void> {
    if (!/^[!-~]+$/.test(apiKey)) {
      const message = 'An API key has only plain letters, digits and signs. Copy it again.';
      throw new ApiError(400, { code: 'invalid', message });
    }
    await this.#clientWith(apiKey).me();
    await this.#become({ credential: apiKey, refreshToken: null, renewAt: null });
  }

  /** Forgets the sign-in here even if the service cannot be told. */
  async signOut(): Promise<void> {
    await this.#renewal?.catch(() => undefined);
    const refreshToken = (await this.#saved())?.refreshToken;
    await this.#become(null);
    if (!refreshToken) return;
    await this.client.signOut({ body: { refresh_token: refreshToken } }).catch(() => undefined);
  }

  async #call(name: RouteName, request: unknown): Promise<unknown> {
    const send = (saved: Saved | null): Promise<unknown> =>
      this.#clientWith(saved?.credential ?? null)[name](request as never);
    if (routes[name].scope === 'public') return send(null);

    let saved = await this.#required();
    if (saved.renewAt !== null && saved.renewAt <= this.#now()) saved = await this.#renewed(saved);
    try {
      return await send(saved);
    } catch (error) {
      if (!isUnauthenticated(error)) throw error;
      return send(await this.#renewed(saved));
    }
  }

  /** A refresh token is good for one use, so all callers wait on the same renewal. */
  async #renewed(old: Saved): Promise<Saved> {
    const exclusively = this.#options.exclusively ?? ((work) => work());
    this.#renewal ??= exclusively(() => this.#renew(old)).finally(() => (this.#renewal = null));
    await this.#renewal;
    return this.#required();
  }

  async #renew(old: Saved): Promise<void> {
    const isCurrent = async (): Promise<boolean> =>
      (await this.#saved())?.credential === old.credential;
    if (!(await isCurrent())) return;
    try {
      if (old.refreshToken === null) {
        // A key cannot be renewed. This only learns whether it has been revoked.
        await this.#clientWith(old.credential).me();
        return;
      }
      const tokens = await this.client.refresh({ body: { refresh_token: old.refreshToken } });
      if (await isCurrent()) await this.#options.store.write(JSON.stringify(this.#savedOf(tokens)));
    } catch (error) {
      if (!isUnauthenticated(error)) throw error;
      if (await isCurrent()) await this.#become(null);
    }
  }

  #savedOf(tokens: Tokens): Saved {
    const renewAt = Date.parse(tokens.expires_at) - RENEW_EARLY_MS;
    return {
      credential: tokens.access_token,
      refreshToken: tokens.refresh_token,
      // A new token that looks old means that the two clocks differ. Then a refusal tells its age.
      renewAt: renewAt > this.#now() ? renewAt : null,
    };
  }

  async #become(saved: Saved | null): Promise<void> {
    await this.#options.store.write(saved && JSON.stringify(saved));
    this.#options.onChange?.(saved !== null);
  }

  async #saved(): Promise<Saved | null> {
    const text = await this.#options.store.read();
    const saved = v.safeParse(v.pipe(v.string(), v.parseJson(), SavedSchema), text);
    return saved.success ? saved.output : null;
  }

  async #required(): Promise<Saved> {
    const saved = await this.#saved();
    if (saved) return saved;
    throw new ApiError(401, { code: 'unauthenticated', message: 'You have been signed out.' });
  }

  #clientWith(credential: string | null): Client {
    return createClient({ baseUrl: this.#options.baseUrl, credential: () => credential });
  }

  #now(): number {
    return (this.#options.clock ?? systemClock).now();
  }
}

function isUnauthenticated(error: unknown): boolean {
  return error instanceof ApiError && error.status === 401;
}
