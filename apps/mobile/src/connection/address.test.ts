import { expect, test } from '@jest/globals';
import { parseAddress } from './address.ts';

test.each([
  ['192.168.1.20', 'http://192.168.1.20:3847'],
  [' 192.168.1.20:8080 ', 'http://192.168.1.20:8080'],
  ['RaspberryPi.local', 'http://raspberrypi.local:3847'],
  ['raspberrypi:80', 'http://raspberrypi:80'],
  ['raspberrypi:443', 'https://raspberrypi'],
  ['http://10.0.0.5:3847/positions?x=1#code=abc', 'http://10.0.0.5:3847'],
  ['http://172.31.0.1', 'http://172.31.0.1'],
  ['http://100.101.102.103:3847', 'http://100.101.102.103:3847'],
  ['http://[fd12:3456::1]:3847', 'http://[fd12:3456::1]:3847'],
  ['stops.example.com', 'https://stops.example.com'],
  ['HTTPS://Stops.Example.com:8443/', 'https://stops.example.com:8443'],
])('reads %j as %s', (typed, address) => {
  expect(parseAddress(typed)).toBe(address);
});

test.each([
  'http://stops.example.com',
  'http://203.0.113.7:3847',
  'http://172.32.0.1',
  'http://100.128.0.1',
  'http://192.168.1.20.example.com',
  'http://local.example.com',
  'http://3405803783',
  'http://[2001:db8::1]',
])('refuses plain HTTP to %s', (typed) => {
  expect(() => parseAddress(typed)).toThrow(/Plain HTTP/);
});

test.each(['', '  ', 'my server', 'ftp://pi', 'http://', 'http://pi@example.com', 'pi:port'])(
  'asks for an address in place of %j',
  (typed) => {
    expect(() => parseAddress(typed)).toThrow(/Enter the address/);
  },
);
