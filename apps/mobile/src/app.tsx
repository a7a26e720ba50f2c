import { messageOf } from '@stalkmarket/core';
import { StatusBar } from 'expo-status-bar';
import { useEffect, useState, type ReactNode } from 'react';
import { View } from 'react-native';
import { SafeAreaProvider } from 'react-native-safe-area-context';
import { Connection, type ConnectionState } from './connection/connection.ts';
import { SignInScreen } from './screens/sign-in-screen.tsx';
import { SignedIn } from './signed-in.tsx';
import { useTheme } from './ui/theme.ts';

export function App(): ReactNode {
  const theme = useTheme();
  const [state, setState] = useState<ConnectionState | null>(null);
  useEffect(() => {
    Connection.restore(setState).catch((error: unknown) => {
      setState({ address: '', notice: `The saved sign-in could not be read: ${messageOf(error)}` });
    });
  }, []);

  return (
    <SafeAreaProvider>
      <StatusBar style="auto" />
      <View style={{ flex: 1, backgroundColor: theme.page }}>
        {state instanceof Connection ? (
          <SignedIn connection={state} />
        ) : (
          state && <SignInScreen last={state} onChange={setState} />
        )}
      </View>
    </SafeAreaProvider>
  );
}
