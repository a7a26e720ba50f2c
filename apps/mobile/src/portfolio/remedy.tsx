import type { Reason } from '@stalkmarket/contract';
import type { ReactNode } from 'react';
import { Linking } from 'react-native';
import { useConnection } from '../connection/context.ts';
import { useMayTrade } from '../data/queries.ts';
import { ActionButton, ConfirmedButton } from '../ui/actions.tsx';
import { Text } from '../ui/text.tsx';

/** The button for a reason that lies with the account or the service, not with one position. */
export function Remedy({ reason }: { reason: Reason }): ReactNode {
  const params = { name: reason.account ?? '' };
  if (!useMayTrade()) return null;
  switch (reason.remedy) {
    case 'log_in':
      return (
        <ActionButton
          label="Log in to the broker"
          tone="primary"
          work={async (client) => {
            const { url } = await client.loginLink({ params });
            if (url !== null) await Linking.openURL(url);
          }}
        />
      );
    case 'authorise':
      return (
        <>
          <ActionButton
            label="Authorise with TPIN"
            tone="primary"
            work={async (client) => {
              const { url } = await client.authorisationLink({ params });
              if (url === null) throw new Error("Give the TPIN in your broker's own app.");
              await Linking.openURL(url);
            }}
          />
          <ActionButton
            label="I have authorised"
            work={(client) => client.confirmAuthorisation({ params })}
          />
        </>
      );
    case 'lift_halt':
      return <LiftHalt />;
    case 'mend_channel':
      return <OpenDashboard label="Mend it in the dashboard" />;
    default:
      return null;
  }
}

export function LiftHalt(): ReactNode {
  return (
    <ConfirmedButton
      label="Lift the halt"
      question="Allow automatic sales again?"
      answer="Allow sales"
      work={(client) => client.liftHalt()}
    >
      <Text>A stop that was hit during the halt is not sold unless you say so.</Text>
    </ConfirmedButton>
  );
}

export function OpenDashboard({ label }: { label: string }): ReactNode {
  const { address } = useConnection();
  return <ActionButton label={label} work={() => Linking.openURL(address)} />;
}
