import { del, update } from 'idb-keyval';

const LEASE_KEY = 'stalkmarket.renewing';
/** Longer than a request may take. It frees the lease of a tab that was closed. */
const LEASE_MS = 35_000;
const TRY_EVERY_MS = 100;

/**
 * Runs `work` in one tab at a time. Web Locks would do, but browsers keep them from plain http
 * addresses, which is how a Pi at home is reached.
 */
export async function inOneTab(work: () => Promise<void>): Promise<void> {
  while (!(await takeLease())) await new Promise((resolve) => setTimeout(resolve, TRY_EVERY_MS));
  try {
    await work();
  } finally {
    await del(LEASE_KEY);
  }
}

async function takeLease(): Promise<boolean> {
  let isFree = false;
  await update<number>(LEASE_KEY, (takenAt = 0) => {
    isFree = Math.abs(Date.now() - takenAt) > LEASE_MS;
    return isFree ? Date.now() : takenAt;
  });
  return isFree;
}
