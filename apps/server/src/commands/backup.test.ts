import { existsSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { Command } from '../testing/command.ts';
import { eventually, makeWorld } from '../testing/world.ts';

test('backup and doctor work beside the running service, and restore only once it has stopped', async () => {
  const world = await makeWorld();
  const { dataDir } = world;
  const run = async (...args) => {
    const command = new Command([...args, '--data-dir', '.'], {
      cwd: dataDir,
      shiftMs: world.shiftMs,
    });
    return { status: await command.exited, stdout: command.stdout, stderr: command.stderr };
  };
  const service = Command.start(world);
  try {
    await service.client();
    await eventually(() => existsSync(join(dataDir, 'reserve.bin')));
    const backup = await run('backup');
    const copy = backup.stdout.trimEnd();
    expect([backup.status, dirname(copy), existsSync(copy)]).toEqual([
      0,
      join(dataDir, 'backups'),
      true,
    ]);

    writeFileSync(join(dataDir, '.env'), 'FOLDER=usb');
    writeFileSync(join(dataDir, 'other.json'), '{ "backups": { "folder": "env:FOLDER" } }');
    expect(dirname((await run('backup', '--config', 'other.json')).stdout)).toBe(
      join(dataDir, 'usb'),
    );

    expect(await run('doctor', '--config', 'app.json')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/ok +Database[^]*FAIL +main: login.*\n +Remedy: /),
    });
    expect(await run('restore', copy)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('already running'),
    });
    await service.end('SIGTERM');
    expect(await run('restore', copy)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('-replaced.db'),
    });
  } finally {
    await service.end('SIGKILL');
    await world.close();
  }
}, 300_000);
