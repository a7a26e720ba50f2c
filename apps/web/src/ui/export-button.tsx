import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../api/session.ts';
import { ActionButton } from './button.tsx';

const KEEP_FILE_MS = 60_000;

export function ExportButton({
  what,
}: {
  readonly what: 'positions' | 'orders' | 'events' | 'notifications';
}): ReactNode {
  const download = async (): Promise<string> => {
    const csv = await api.exportCsv({ params: { what } });
    // Without the byte-order mark, Excel misreads the rupee sign.
    const href = URL.createObjectURL(new Blob(['\uFEFF', csv], { type: 'text/csv' }));
    const link = Object.assign(document.createElement('a'), { href, download: `${what}.csv` });
    link.click();
    setTimeout(() => URL.revokeObjectURL(href), KEEP_FILE_MS);
    return link.download;
  };
  return (
    <ActionButton icon={Download} work={download} done={(name) => `Downloaded ${name}.`}>
      CSV
    </ActionButton>
  );
}
