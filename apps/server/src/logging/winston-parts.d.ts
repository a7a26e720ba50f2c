// winston's index loads more than is needed. These are the two files of it that are used.
declare module 'winston/lib/winston/transports/stream.js' {
  export default class StreamTransport {
    constructor(options: { stream: NodeJS.WritableStream; eol: string });
    readonly eol: string;
  }
}

declare module 'winston/lib/winston/create-logger.js' {
  import type { LogEntry, Logger } from 'winston';
  import type StreamTransport from 'winston/lib/winston/transports/stream.js';

  export default function createLogger(options: {
    level: string;
    transports: StreamTransport[];
    format: { transform(entry: LogEntry): LogEntry };
  }): Logger;
}
