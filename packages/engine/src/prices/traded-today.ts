import type { Calendar, Clock, Frame, Tick } from '@stalkmarket/core';
import { map, type MonoTypeOperatorFunction } from 'rxjs';

/**
 * Keeps the ticks that may decide: those that arrive in continuous trading and whose trade was made
 * in today's session, its opening auction included. The rest (the cached packet that answers every
 * subscription, a Saturday's mock trading) go to `onIgnored`.
 */
export function tradedToday(
  calendar: Calendar,
  clock: Clock,
  onIgnored: (tick: Tick) => void,
): MonoTypeOperatorFunction<Frame> {
  return map((frame) => {
    if (frame.type === 'gap') return frame;
    const now = clock.now();
    const session = calendar.phaseAt(now) === 'open' ? calendar.sessionAt(now) : null;
    const ticks = frame.ticks.filter((tick) => {
      if (session && tick.tradedAt >= session.preOpenAt && tick.tradedAt < session.closesAt)
        return true;
      onIgnored(tick);
      return false;
    });
    return { type: 'ticks', ticks };
  });
}
