import { useMutation } from '@tanstack/react-query';
import { useEffect, useState, type ReactNode } from 'react';
import { session } from '../api/session.ts';
import { useValues } from '../lib/values.ts';
import { Brand } from '../shell/navigation.tsx';
import { Note } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { Segments } from '../ui/controls.tsx';
import { Form, TextField } from '../ui/form.tsx';

const WAYS = { password: 'Password', key: 'API key' };

export function SignInPage({ problem }: { readonly problem: string | undefined }): ReactNode {
  const [way, setWay] = useState<keyof typeof WAYS>('password');
  const { values, bind } = useValues();
  const { username = '', password = '', key = '' } = values;
  const signIn = useMutation({
    mutationFn: () =>
      way === 'key' ? session.signInWithKey(key.trim()) : session.signIn(username, password),
  });
  const choose = (chosen: typeof way): void => {
    signIn.reset();
    setWay(chosen);
  };
  useEffect(() => {
    document.title = 'Sign in · StalkMarket';
  }, []);

  return (
    <main className="sign-in">
      <Brand />
      <div className="card card-body stack">
        <h1>Sign in</h1>
        {problem && signIn.isIdle && <Note tone="bad">{problem}</Note>}
        <Segments label="Sign in with" choices={WAYS} value={way} onChange={choose} />
        <Form
          error={signIn.error}
          onSubmit={() => signIn.mutate()}
          buttons={
            <Button type="submit" kind="primary" isBusy={signIn.isPending}>
              Sign in
            </Button>
          }
        >
          {way === 'key' ? (
            <TextField label="API key" type="password" {...bind('key')} />
          ) : (
            <>
              <TextField label="Username" autoComplete="username" autoFocus {...bind('username')} />
              <TextField
                label="Password"
                type="password"
                autoComplete="current-password"
                {...bind('password')}
              />
            </>
          )}
        </Form>
      </div>
      <p className="muted">
        The first time, use the admin’s API key, which StalkMarket showed at its first start. Then
        set a password in Settings.
      </p>
    </main>
  );
}
