import { parseInput, wholeNumberBetween } from '@stalkmarket/core';
import * as v from 'valibot';
import type { Config } from '../config/index.ts';

export interface ListenOptions {
  readonly port?: string;
  readonly host?: string;
}

const PortSchema = v.object({ '--port': wholeNumberBetween(0, 65_535) });

/** The command line overrules the environment, which overrules the config. */
export function listeningAs(config: Config, { port, host }: ListenOptions): Config {
  const { server } = config;
  return {
    ...config,
    server: {
      ...server,
      host: host ?? process.env['STALKMARKET_HOST'] ?? server.host,
      port:
        port === undefined
          ? server.port
          : parseInput(PortSchema, { '--port': Number(port) })['--port'],
    },
  };
}
