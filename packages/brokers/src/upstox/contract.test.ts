import { describeBrokerContract } from '../testing/broker-contract.ts';
import { startUpstox } from './testing/stand-in.ts';

describeBrokerContract('Upstox', startUpstox);
