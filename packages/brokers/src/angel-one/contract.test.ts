import { describeBrokerContract } from '../testing/broker-contract.ts';
import { startAngelOne } from './testing/stand-in.ts';

describeBrokerContract('Angel One', startAngelOne);
