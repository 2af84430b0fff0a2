import type { Budget, BudgetPeriod, BudgetScope, FieldError } from '@signalbox/contracts';
import { optionalNumber, type NumberValue } from '../../../lib/use-api-form.ts';

export interface BudgetValues {
  scope: BudgetScope;
  scopeId: string;
  period: BudgetPeriod;
  limitUsd: NumberValue;
  limitTokens: NumberValue;
  warnAtPercent: NumberValue;
}

const DEFAULT_WARNING_PERCENT = 80;

export function toValues(budget: Budget | undefined): BudgetValues {
  return {
    scope: budget?.scope ?? 'ORGANISATION',
    scopeId: budget?.scopeId ?? '',
    period: budget?.period ?? 'MONTHLY',
    limitUsd: budget?.limitUsd ?? '',
    limitTokens: budget?.limitTokens ?? '',
    warnAtPercent: budget?.warnAtPercent ?? DEFAULT_WARNING_PERCENT,
  };
}

export function toRequest(values: BudgetValues): unknown {
  return {
    ...values,
    scopeId: values.scopeId || null,
    limitUsd: optionalNumber(values.limitUsd) ?? null,
    limitTokens: optionalNumber(values.limitTokens) ?? null,
    warnAtPercent: optionalNumber(values.warnAtPercent) ?? null,
  };
}

export function checkValues({ scope, scopeId, limitUsd, limitTokens }: BudgetValues): FieldError[] {
  const errors: FieldError[] = [];
  if (scope !== 'ORGANISATION' && scopeId === '') {
    errors.push({ path: 'scopeId', message: 'Choose one' });
  }
  if (limitUsd === '' && limitTokens === '') {
    errors.push({ path: 'limitUsd', message: 'Give a limit in dollars, in tokens or both' });
  }
  return errors;
}
