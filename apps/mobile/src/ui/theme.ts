import { useColorScheme } from 'react-native';

export type Tone = 'good' | 'warn' | 'bad' | 'accent' | 'muted';

const light = {
  page: '#f4f6f8',
  card: '#ffffff',
  line: '#dfe4ea',
  text: '#141b24',
  /** On a fill of any tone. */
  inverse: '#ffffff',
  muted: '#566272',
  accent: '#2456c9',
  good: '#0d7048',
  warn: '#8a5300',
  bad: '#b9252b',
  wash: { muted: '#eaeef2', accent: '#e7eefc', good: '#e2f4eb', warn: '#fdf1d8', bad: '#fdeaea' },
};

const dark: typeof light = {
  page: '#0d1117',
  card: '#161c25',
  line: '#29323f',
  text: '#e8edf3',
  inverse: '#0d1117',
  muted: '#9aa7b8',
  accent: '#84acff',
  good: '#55d19a',
  warn: '#f0bb5a',
  bad: '#ff8d8d',
  wash: { muted: '#212935', accent: '#182744', good: '#122d23', warn: '#33280f', bad: '#3a1a1d' },
};

export function useTheme(): typeof light {
  return useColorScheme() === 'dark' ? dark : light;
}
