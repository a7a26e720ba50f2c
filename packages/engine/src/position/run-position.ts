import { Refusal, ruleFor, type Position, type Rule } from '@stalkmarket/core';
import { defer, filter, map, type OperatorFunction } from 'rxjs';
import type { Change, CommandMessage, PositionMessage, Surroundings } from './messages.ts';
import { onCommand } from './on-command.ts';
import { onGapOver, onOpening } from './on-opening.ts';
import { onPrice } from './on-price.ts';

/**
 * The life of one position, for any strategy: messages in, changes out. A message that changes
 * nothing emits nothing. Live trading, the demo and the backtest all run this.
 */
export function runPosition(
  initial: Position,
  surroundings: Surroundings,
): OperatorFunction<PositionMessage, Change> {
  return (mailbox$) =>
    defer(() => {
      let position = initial;
      let rule: Rule | null = null;

      const step = (message: PositionMessage): Change | null => {
        if (message.type === 'price') {
          rule ??= ruleFor(position.strategy, surroundings.footingOf(position));
          return onPrice(position, rule, message, surroundings);
        }
        // Anything but a price may change what the rule was made from.
        rule = null;
        switch (message.type) {
          case 'command':
            return obey(position, message, surroundings);
          case 'opening':
            return onOpening(position, message.opening, message.at, surroundings);
          case 'gap_over':
            return onGapOver(position, message);
          case 'refresh':
            return null;
        }
      };

      return mailbox$.pipe(
        map((message) => {
          const change = step(message);
          if (change) position = change.position;
          return change;
        }),
        filter((change) => change !== null),
      );
    });
}

function obey(position: Position, message: CommandMessage, surroundings: Surroundings): Change {
  try {
    return onCommand(position, message, surroundings);
  } catch (error) {
    if (error instanceof Refusal) return { position, events: [], refusal: error };
    throw error;
  }
}
