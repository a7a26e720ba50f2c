import { describeBrokerContract } from '../testing/broker-contract.ts';
import { startGroww } from './testing/stand-in.ts';

describeBrokerContract('Groww', startGroww);
