// The simulated Kite that the benchmark feeds from. Frames are encoded here, ahead of time where it
// matters, so that the feeder is never the slower side.
import { addDays, Calendar, istDay, systemClock } from '../../packages/core/src/index.ts';
import { kiteToken, serveOnLoopback, setUpKite } from '../../packages/simulator/src/index.ts';

export const START_PAISE = 100_000;
const PACKET_BYTES = 184;

export function encodeFrame(trades) {
  const frame = Buffer.alloc(2 + trades.length * (2 + PACKET_BYTES));
  const seconds = Math.floor(Date.now() / 1000);
  frame.writeUInt16BE(trades.length);
  trades.forEach(({ token, pricePaise }, index) => {
    const start = 4 + index * (2 + PACKET_BYTES);
    frame.writeUInt16BE(PACKET_BYTES, start - 2);
    const words = {
      0: token,
      4: pricePaise,
      16: seconds % 1e6,
      28: START_PAISE,
      40: START_PAISE,
      44: seconds,
      60: seconds,
    };
    for (let level = 0; level < 5; level++) {
      Object.assign(words, { [64 + level * 12]: 100, [68 + level * 12]: pricePaise - level * 5 });
      Object.assign(words, {
        [124 + level * 12]: 100,
        [128 + level * 12]: pricePaise + 5 + level * 5,
      });
    }
    for (const [offset, word] of Object.entries(words))
      frame.writeUInt32BE(word, start + Number(offset));
  });
  return frame;
}

/** `shares` listings, all held in plenty, on a market that is open (or closed) whatever the hour. */
export async function openMarket(shares, { isClosed = false } = {}) {
  const days = [-1, 0, 1].map((offset) => addDays(istDay(Date.now()), offset));
  const calendarData = {
    holidays: isClosed ? days.map((date) => ({ date, name: '' })) : [],
    special_sessions: isClosed
      ? []
      : days.map((date) => ({ date, name: '', open: '00:00', close: '23:59' })),
    timetable: [],
  };
  const close = {
    openPaise: START_PAISE,
    highPaise: START_PAISE,
    lowPaise: START_PAISE,
    closePaise: START_PAISE,
  };
  const symbols = Array.from({ length: shares }, (_, index) => `S${index}`);
  const world = setUpKite({
    clock: systemClock,
    calendar: new Calendar(calendarData),
    listings: symbols.map((symbol) => ({
      symbol,
      previousClosePaise: START_PAISE,
      candles: [{ day: days[0], ...close }],
    })),
    holdings: Object.fromEntries(symbols.map((symbol) => [symbol, 10_000])),
  });
  if (!isClosed) for (const symbol of symbols) world.exchange.trade(symbol, START_PAISE);

  const market = { ...world, symbols, calendarData, onOrder: () => undefined };
  world.kite.faults.choose((request) => {
    if (request.method === 'POST' && request.path.startsWith('/orders'))
      market.onOrder(performance.now(), request);
    return null;
  });
  const server = await serveOnLoopback(world.kite);
  return Object.assign(market, server, {
    tokens: symbols.map((symbol) => kiteToken(world.exchange.listing(symbol))),
    /** Each open socket with the tokens that it has asked for. */
    sockets: () =>
      [...world.kite.sockets.open].map((socket) => ({
        socket,
        tokens: [...socket.state.subscriptions.keys()],
      })),
    subscribed: () => market.sockets().reduce((total, { tokens }) => total + tokens.length, 0),
    nextOrder: () => new Promise((resolve) => (market.onOrder = resolve)),
  });
}
