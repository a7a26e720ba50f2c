import { generateKeyPairSync, sign, X509Certificate } from 'node:crypto';

const hex = (text: string): Buffer => Buffer.from(text, 'hex');

function der(tag: number, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  const size = body.length;
  const length =
    size < 0x80 ? [size] : size < 0x100 ? [0x81, size] : [0x82, size >> 8, size & 0xff];
  return Buffer.concat([Buffer.from([tag, ...length]), body]);
}

const sequence = (...parts: Buffer[]): Buffer => der(0x30, ...parts);

/** A fresh self-signed certificate for 127.0.0.1, so that no private key has to be committed. */
export function loopbackCertificate(): { key: string; cert: string } {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  const ed25519 = sequence(hex('06032b6570'));
  const name = sequence(der(0x31, sequence(hex('0603550403'), der(0x0c, Buffer.from('test')))));
  const validity = ['700101000000Z', '491231000000Z'].map((time) => der(0x17, Buffer.from(time)));
  const address = sequence(hex('0603551d11'), der(0x04, sequence(der(0x87, hex('7f000001')))));
  const versionAndSerial = hex('a003020102020101');
  const signed = sequence(
    ...[versionAndSerial, ed25519, name, sequence(...validity), name],
    publicKey.export({ type: 'spki', format: 'der' }),
    der(0xa3, sequence(address)),
  );
  const signature = der(0x03, hex('00'), sign(null, signed, privateKey));
  return {
    key: String(privateKey.export({ type: 'pkcs8', format: 'pem' })),
    cert: new X509Certificate(sequence(signed, ed25519, signature)).toString(),
  };
}
