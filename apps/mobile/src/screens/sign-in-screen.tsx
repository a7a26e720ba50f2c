import { ApiError } from '@stalkmarket/contract';
import { messageOf } from '@stalkmarket/core';
import { useState, type ReactNode } from 'react';
import { KeyboardAvoidingView, Platform, View } from 'react-native';
import { SafeAreaView } from 'react-native-safe-area-context';
import { isUnencrypted } from '../connection/address.ts';
import { Connection, type OnChange, type SignedOut } from '../connection/connection.ts';
import { Button, Choices, Field } from '../ui/controls.tsx';
import { Logo } from '../ui/icon.tsx';
import { Card, layout, Page } from '../ui/layout.tsx';
import { Problem } from '../ui/states.tsx';
import { Text } from '../ui/text.tsx';

const METHODS = ['Password', 'API key'] as const;
const UNREACHABLE =
  'The server could not be reached. Check the address, that this phone is on its network, and that server.host in its config is not 127.0.0.1.';

interface Props {
  readonly last: SignedOut;
  readonly onChange: OnChange;
}

export function SignInScreen(props: Props): ReactNode {
  return (
    <SafeAreaView style={layout.fill}>
      {/* On iOS the page itself makes room for the keyboard. */}
      <KeyboardAvoidingView
        behavior="padding"
        enabled={Platform.OS === 'android'}
        style={layout.fill}
      >
        <Page>
          <View style={{ alignItems: 'center', gap: 6, paddingTop: 44, paddingBottom: 16 }}>
            <Logo />
            <Text kind="display" role="heading">
              StalkMarket
            </Text>
            <Text tone="muted">Sign in to the server that watches your stops.</Text>
          </View>
          {props.last.notice !== null && (
            <Card tone="warn" role="alert">
              <Text>{props.last.notice}</Text>
            </Card>
          )}
          <Form {...props} />
        </Page>
      </KeyboardAvoidingView>
    </SafeAreaView>
  );
}

function Form({ last, onChange }: Props): ReactNode {
  const [address, setAddress] = useState(last.address);
  const [method, setMethod] = useState<(typeof METHODS)[number]>('Password');
  const [username, setUsername] = useState('admin');
  const [secret, setSecret] = useState('');
  const [isBusy, setBusy] = useState(false);
  const [problem, setProblem] = useState<string | null>(null);

  const submit = (): void => {
    if (isBusy || secret === '') return;
    setBusy(true);
    setProblem(null);
    const credentials = method === 'Password' ? { username, password: secret } : { apiKey: secret };
    Connection.signIn(address, credentials, onChange).catch((error: unknown) => {
      setBusy(false);
      setProblem(error instanceof ApiError && error.status === 0 ? UNREACHABLE : messageOf(error));
    });
  };

  return (
    <Card style={layout.stack}>
      <Field
        label="Server address"
        value={address}
        onChangeText={setAddress}
        placeholder="192.168.1.20:3847"
        inputMode="url"
      />
      {isUnencrypted(address) && (
        <Text kind="small" tone="warn">
          This connection is not encrypted. Use it only on a network that you trust.
        </Text>
      )}
      <Choices label="Sign in with" choices={METHODS} chosen={method} onChoose={setMethod} />
      {method === 'Password' && (
        <Field
          label="Username"
          value={username}
          onChangeText={setUsername}
          autoComplete="username"
        />
      )}
      <Field
        label={method}
        value={secret}
        onChangeText={setSecret}
        secureTextEntry
        autoComplete={method === 'Password' ? 'current-password' : 'off'}
        onSubmitEditing={submit}
      />
      <Problem>{problem}</Problem>
      <Button
        label={isBusy ? 'Signing in…' : 'Sign in'}
        tone="primary"
        onPress={submit}
        isDisabled={isBusy || secret === ''}
      />
    </Card>
  );
}
