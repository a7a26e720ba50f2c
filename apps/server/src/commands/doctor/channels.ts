import { checkChannels, type ChannelCheck } from '@stalkmarket/notify';
import { verdictsOf, type Finding } from './findings.ts';

export async function checkEachChannel(
  options: Parameters<typeof checkChannels>[0],
): Promise<Finding[]> {
  const checks = await checkChannels(options);
  const findings = checks.map((check) => findingOf(check, options.sendsTests));
  if (checks.some(({ user }) => user !== null)) return findings;
  const none = verdictsOf('Channels').warning(
    'There is none, so a hit would show only in the dashboard.',
    "Add one in the dashboard's settings, or set admin_notification.telegram_chat_id.",
  );
  return [...findings, none];
}

function findingOf({ user, label, problem }: ChannelCheck, wasSentTest: boolean): Finding {
  const { ok, failed } = verdictsOf(user === null ? label : `${label}, for ${user}`);
  if (user === null) {
    return problem === null
      ? ok('It accepts the credentials.')
      : failed(
          problem,
          'Check the network, then its address and credentials under telegram or email in the config.',
        );
  }
  if (problem === null)
    return ok(wasSentTest ? 'A test message was sent.' : 'No fault is known. Nothing was sent.');
  return failed(
    problem,
    "Correct or remove the channel in the dashboard's settings. A Telegram chat must first send the bot /start.",
  );
}
