import type { ReactNode } from 'react';
import { Linking } from 'react-native';
import { ActionButton } from '../ui/actions.tsx';
import { Card } from '../ui/layout.tsx';
import { Text } from '../ui/text.tsx';
import { usePush } from './use-push.ts';

/** Warns of what the owner would otherwise learn by missing an alert. Settings tells the rest. */
export function PushProblem(): ReactNode {
  const { obstacle, problem } = usePush();
  if (problem === null || (obstacle !== null && obstacle !== 'denied')) return null;
  return (
    <Card tone="warn">
      <Text>{problem}</Text>
      {obstacle === 'denied' && (
        <ActionButton label="Open the phone's settings" work={() => Linking.openSettings()} />
      )}
    </Card>
  );
}
