import type { Mode } from '@stalkmarket/contract';
import type { Tone } from '../ui/theme.ts';

export const MODES: Record<Mode, { name: string; meaning: string; tone: Tone }> = {
  demo: { name: 'DEMO', meaning: 'Simulated prices. No real money.', tone: 'demo' },
  dry_run: { name: 'DRY RUN', meaning: 'Alerts only. Nothing is sold.', tone: 'warn' },
  live: { name: 'LIVE', meaning: 'Real orders go to your broker.', tone: 'bad' },
};
