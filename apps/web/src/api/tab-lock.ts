const NAME = 'stalkmarket.renewing';
const LEASE_MS = 35_000;
/** Long enough for one tab's write to localStorage to reach the others. */
const SETTLE_MS = 100;

const settle = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, SETTLE_MS));

/** Runs `work` in one tab at a time. */
export async function inOneTab(work: () => Promise<void>): Promise<void> {
  // Browsers keep Web Locks from plain http addresses, which is how a Pi at home is reached.
  await (isSecureContext ? navigator.locks.request(NAME, work) : underLease(work));
}

async function underLease(work: () => Promise<void>): Promise<void> {
  let claim = '';
  while (localStorage.getItem(NAME) !== claim) {
    const heldForMs = Date.now() - parseInt(localStorage.getItem(NAME) ?? '0');
    if (!(Math.abs(heldForMs) < LEASE_MS)) {
      claim = `${Date.now()} ${Math.random()}`;
      localStorage.setItem(NAME, claim);
    }
    await settle();
  }
  try {
    await work();
  } finally {
    localStorage.removeItem(NAME);
  }
}
