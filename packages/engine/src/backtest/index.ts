export { backtestFile, barOfDay, runBacktest } from './run-backtest.ts';
