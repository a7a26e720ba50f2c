// Each command's code is loaded only when it is run, which keeps the service small.
import { Refusal } from '@stalkmarket/core';
import { Command } from 'commander';
import { VERSION } from './installation.ts';

const DATA_DIR = ['--data-dir <dir>', 'the folder of the database', 'data'] as const;
const PORT = ['--port <n>', 'in place of server.port, which is 3847 unless set'] as const;
const HOST = ['--host <address>', 'in place of server.host; also STALKMARKET_HOST'] as const;
const DATE_ORDER = [
  '--date-order <dmy|mdy>',
  'for a file whose dates could be read either way',
] as const;

const program = new Command('stalkmarket')
  .description("A trailing stop-loss service for shares on India's NSE.")
  .version(VERSION)
  .showHelpAfterError('Add --help to see how to use it.');

/** Commander passes a command its arguments and then its options, as the command's function takes them. */
function lazily(
  load: () => Promise<(...input: never[]) => unknown>,
): (...input: unknown[]) => Promise<void> {
  return async (...input) => {
    await (
      await load()
    )(...(input.slice(0, -1) as never[]));
  };
}

program
  .command('start')
  .description('Run the service. With no config file at all, run the demo')
  .option('--config <file>', 'the config (default: "config/app.json")')
  .option(...DATA_DIR)
  .option(...PORT)
  .option(...HOST)
  .action(lazily(async () => (await import('./commands/start.ts')).start));

program
  .command('demo')
  .description('Run the service on a simulated exchange, with no account and nothing at stake')
  .option('--replay <file>', 'play a price file as ticks, in place of the sample holdings')
  .option('--speed <n|max>', 'with --replay: how many times as fast as real time', '1000')
  .option('--trail <pct>', 'with --replay: how far under the price the stop trails', '3')
  .option('--symbol <symbol>', 'with --replay: the share to take from a file that has several')
  .option(...DATE_ORDER)
  .option('--data-dir <dir>', 'where the demo makes its own temporary folder')
  .option(...PORT)
  .option(...HOST)
  .action(lazily(async () => (await import('./commands/demo.ts')).demo));

program
  .command('backtest <file>')
  .description('Show what a rule would have done on the prices in a file')
  .option('--strategy <json>', 'a rule, such as \'{"name":"trailing","stop_loss_pct":5}\'')
  .option('--compare <rules>', 'a JSON list of rules, or trailing percentages as FROM:TO:STEP')
  .option('--symbol <symbol>', 'the share to take from a file that has several')
  .option(
    '--buy-date <yyyy-mm-dd>',
    "buy at the first close on or after it (default: the file's first)",
  )
  .option('--buy-price <rupees>', 'in place of that close')
  .option('--tick-size <rupees>', 'the grid that stops are rounded down to (default: 0.05)')
  .option(
    '--adjust <date:factor...>',
    'a split or bonus: new price ÷ old price, or 1 for a real fall',
  )
  .option(...DATE_ORDER)
  .option('--decimal <point|comma>', 'for a file whose numbers could be read either way')
  .option('--html <file>', 'write a self-contained chart')
  .option('--json', 'print JSON')
  .action(lazily(async () => (await import('./commands/backtest.ts')).backtest));

// A reader such as `head` may stop listening at any time.
process.stdout.on('error', () => process.exit());

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  process.stderr.write(`stalkmarket: ${error.message}\n`);
  process.exitCode = 1;
}
