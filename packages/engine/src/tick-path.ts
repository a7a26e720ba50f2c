// The path of a tick, from the feed to the journal:
//
//   frames$ ─ tradedToday ─▶ each share's lane ─ notReplayed ─ confirmed ─▶ each position's actor
//                                                                            │ runPosition
//                                                   ledger: one commit a frame
//                                                                            │ journal.committed$
//                                                    exit executor, notifier, live tail
import type { Calendar, Clock, Frame, LastPrice, Tick } from '@stalkmarket/core';
import {
  pipe,
  type Observable,
  type Observer,
  type OperatorFunction,
  type Subscription,
} from 'rxjs';
import type { Lane } from './lane.ts';
import type { Ledger } from './ledger.ts';
import { confirmed } from './prices/confirmed.ts';
import { notReplayed, type TickOrGap } from './prices/not-replayed.ts';
import { tradedToday } from './prices/traded-today.ts';

interface Path {
  readonly calendar: Calendar;
  readonly clock: Clock;
  readonly lanes: ReadonlyMap<string, Lane>;
  readonly ledger: Ledger;
  readonly done$: Observer<void>;
}

/** Hands each tick that may decide to its share's lane, and commits what the frame changed. */
export function followFrames(frames$: Observable<Frame>, path: Path): Subscription {
  const { calendar, clock, lanes, ledger, done$ } = path;
  return frames$
    .pipe(tradedToday(calendar, clock, (tick) => lanes.get(tick.symbol)?.noteIgnored(tick)))
    .subscribe((frame) => {
      ledger.batch(() => {
        if (frame.type === 'gap') for (const lane of lanes.values()) lane.noteGap();
        else for (const tick of frame.ticks) lanes.get(tick.symbol)?.inlet.next(tick);
      });
      done$.next();
    });
}

/** Within a lane: the ticks that its positions may act on. */
export function believable(
  clock: Clock,
  last: LastPrice | null,
): OperatorFunction<TickOrGap, Tick> {
  return pipe(notReplayed(), confirmed(clock, last));
}
