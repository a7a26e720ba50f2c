import { rupees, type PositionView } from '@stalkmarket/contract';
import { useMemo, type ReactNode } from 'react';
import { Link } from 'wouter';
import { atLivePrice, prices } from '../../api/live.ts';
import { usePositions } from '../../api/queries.ts';
import { Sparkline } from '../../chart/sparkline.tsx';
import { useCell } from '../../lib/cell.ts';
import { Card } from '../../ui/layout.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { Distance } from '../stocks/position-parts.tsx';
import { sorted } from '../stocks/sorting.ts';
import { useSparklines } from '../stocks/use-sparklines.ts';

const SHOWN = 5;

export function NearestCard(): ReactNode {
  return (
    <Card title="Nearest to their stops" isFlush actions={<Link href="/stocks">All stocks</Link>}>
      <Loaded query={usePositions()}>{(all) => <Nearest all={all} />}</Loaded>
    </Card>
  );
}

function Nearest({ all }: { readonly all: readonly PositionView[] }): ReactNode {
  const latest = useCell(prices);
  const trendOf = useSparklines();
  const nearest = useMemo(() => {
    const armed = all.filter(({ status }) => status === 'armed');
    return sorted(
      armed.map((position) => atLivePrice(position, prices.get())),
      'distance',
    ).slice(0, SHOWN);
  }, [all]);
  if (nearest.length === 0) return <Empty title="No stop is set yet" />;
  const live = sorted(
    nearest.map((position) => atLivePrice(position, latest)),
    'distance',
  );
  return (
    <table>
      <thead>
        <tr>
          <th>Stock</th>
          <th className="wide-only">Trend</th>
          <th className="number">Price</th>
          <th className="number">Stop</th>
          <th className="number">To the stop</th>
        </tr>
      </thead>
      <tbody>
        {live.map((position) => (
          <tr key={position.id}>
            <th scope="row">
              <Link className="symbol" href={`/stocks/${position.id}`}>
                {position.symbol}
              </Link>
            </th>
            <td className="wide-only">
              <Sparkline prices={trendOf(position)} />
            </td>
            <td className="number">{rupees(position.last_price)}</td>
            <td className="number">{rupees(position.stop_price)}</td>
            <td className="number">
              <Distance position={position} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
