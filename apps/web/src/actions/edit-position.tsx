import {
  PositionChangeSchema,
  type PositionChange,
  type PositionView,
} from '@stalkmarket/contract';
import { parseInput, type StrategySettings } from '@stalkmarket/core';
import { useState, type ReactNode } from 'react';
import { usePosition } from '../api/queries.ts';
import { api } from '../api/session.ts';
import { useValues, type Values } from '../lib/values.ts';
import { valuesOfRule } from '../rules/rule-values.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Loaded, Loading } from '../ui/states.tsx';
import { PositionForm, typedTerms } from './position-form.tsx';

interface EditDialogProps {
  readonly id: string;
  /** A rule to start from, in place of the position's own. */
  readonly rule?: StrategySettings;
}

export function EditDialog({ id, rule }: EditDialogProps): ReactNode {
  const position = usePosition(id);
  return (
    <Dialog title={`Edit ${position.data?.symbol ?? ''}`}>
      {position.isFetchedAfterMount ? (
        <Loaded query={position}>{(found) => <EditForm position={found} rule={rule} />}</Loaded>
      ) : (
        <Loading />
      )}
    </Dialog>
  );
}

function valuesOf(position: PositionView): Values {
  return {
    quantity: String(position.quantity),
    buy_price: String(position.buy_price),
    account: position.account ?? '',
    auto_exit: String(position.auto_exit),
    product: position.product,
    warn_pct: String(position.warn_pct ?? ''),
    ...valuesOfRule(position.strategy),
  };
}

function EditForm({
  position,
  rule,
}: Pick<EditDialogProps, 'rule'> & { readonly position: PositionView }): ReactNode {
  const [before] = useState(() => valuesOf(position));
  const form = useValues({ ...before, ...(rule && valuesOfRule(rule)) });
  const params = { id: position.id };

  // Only what was changed is sent: a fill or a split may have moved the rest since the form opened.
  const changeIn = (values: Values): PositionChange => {
    const old = typedTerms(before);
    const changed = Object.entries(typedTerms(values))
      .filter(
        ([key, value]) => Number.isNaN(value) || JSON.stringify(value) !== JSON.stringify(old[key]),
      )
      .map(([key, value]) => [key, value === undefined ? NaN : value]);
    return parseInput(PositionChangeSchema, Object.fromEntries(changed));
  };
  const save = async (values: Values): Promise<string> => {
    const { symbol, warnings } = await api.editPosition({ params, body: changeIn(values) });
    return [`${symbol} is saved.`, ...warnings].join(' ');
  };
  return (
    <PositionForm
      form={form}
      isFilled
      submit="Save"
      preview={(values) => api.previewEdit({ params, body: changeIn(values) })}
      save={save}
    />
  );
}
