import { describeBrokerContract } from '../testing/broker-contract.ts';
import { startKite } from '../testing/kite-stand-in.ts';

describeBrokerContract('Zerodha', startKite);
