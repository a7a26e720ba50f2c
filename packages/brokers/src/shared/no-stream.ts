import { BrokerError, type StreamEvent } from '@stalkmarket/core';
import { NEVER, startWith, type Observable } from 'rxjs';

/** The stream of an account whose `api_url` is overridden and whose `ws_url` is not. */
export function noStream(account: string): Observable<StreamEvent> {
  const message = `Account ${account} has api_url but no ws_url, so it has no stream. Set ws_url too.`;
  const event: StreamEvent = { type: 'disconnected', error: new BrokerError('refused', message) };
  return NEVER.pipe(startWith(event));
}
