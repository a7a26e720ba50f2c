import { Refusal } from '@stalkmarket/core';

const DEFAULT_PORT = '3847';
const PRIVATE_NAME = /^[^.:]+$|\.(local|lan|internal|home\.arpa)$/;
const PRIVATE_IPV6 = /^\[(::1\]|f[cd][\da-f]{2}:)/;

/**
 * The service's address from what a person typed or pasted. Android can only allow plain HTTP to
 * every IP address or to none, so the rule that keeps a password off the internet is held here.
 * @throws Refusal
 */
export function parseAddress(typed: string): string {
  const text = typed.trim();
  const hasScheme = text.includes('://');
  const url = urlOf(hasScheme ? text : `https://${text}`);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new Refusal('invalid', 'Enter the address of your server, such as 192.168.1.20:3847.');
  }
  const isPrivate = isPrivateHost(url.hostname);
  if (url.protocol === 'http:' && !isPrivate) {
    throw new Refusal(
      'invalid',
      'Plain HTTP would show your password to the internet. Use https://, or an address on your home network or VPN.',
    );
  }
  // The parser drops port 443, which means HTTPS also at home.
  const isBareHome = !hasScheme && isPrivate && !/:443\b/.test(text);
  return isBareHome ? `http://${url.hostname}:${url.port || DEFAULT_PORT}` : url.origin;
}

export function isUnencrypted(typed: string): boolean {
  try {
    return parseAddress(typed).startsWith('http:');
  } catch {
    return false;
  }
}

function urlOf(text: string): URL | null {
  try {
    return new URL(text);
  } catch {
    return null;
  }
}

function isPrivateHost(host: string): boolean {
  const octets = /^(\d+)\.(\d+)\.\d+\.\d+$/.exec(host);
  if (!octets) return PRIVATE_NAME.test(host) || PRIVATE_IPV6.test(host);
  const [first, second] = [Number(octets[1]), Number(octets[2])];
  return (
    first === 10 ||
    first === 127 ||
    (first === 172 && second >= 16 && second <= 31) ||
    (first === 192 && second === 168) ||
    // Tailscale's range.
    (first === 100 && second >= 64 && second <= 127)
  );
}
