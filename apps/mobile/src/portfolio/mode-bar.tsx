import type { ReactNode } from 'react';
import { View } from 'react-native';
import { useSafeAreaInsets } from 'react-native-safe-area-context';
import { useStatus } from '../data/queries.ts';
import { layout } from '../ui/layout.tsx';
import { Text } from '../ui/text.tsx';
import { useTheme } from '../ui/theme.ts';
import { MODES } from './modes.ts';

const UNKNOWN = {
  name: 'CONNECTING',
  meaning: 'No word from the server yet.',
  tone: 'muted',
} as const;

/** Stands above every screen. */
export function ModeBar(): ReactNode {
  const theme = useTheme();
  const { top } = useSafeAreaInsets();
  const status = useStatus().data;
  const { name, meaning, tone } = status ? MODES[status.mode] : UNKNOWN;
  return (
    <View role="banner" style={{ paddingTop: top, backgroundColor: theme.wash[tone] }}>
      <View accessible style={[layout.page, layout.row, { paddingVertical: 8 }]}>
        <View style={[layout.badge, { backgroundColor: theme[tone] }]}>
          <Text kind="label" tone="inverse">
            {name}
          </Text>
        </View>
        <Text kind="small" tone={tone} style={{ flex: 1, fontWeight: '600' }}>
          {status?.halted ? 'Automatic sales are halted.' : meaning}
        </Text>
      </View>
    </View>
  );
}
