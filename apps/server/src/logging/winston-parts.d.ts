// winston's index loads every transport it has. These are the two files of it that are used.
declare module 'winston/lib/winston/create-logger.js' {
  export { createLogger as default } from 'winston';
}

declare module 'winston/lib/winston/transports/stream.js' {
  import type { transports } from 'winston';
  const StreamTransport: typeof transports.Stream;
  export default StreamTransport;
}
