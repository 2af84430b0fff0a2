import { createRuleSchema, type FieldError, type RuleDraft } from '@signalbox/contracts';
import { ApiError } from '../../../../lib/api.ts';
import { placeErrors } from '../../../../lib/field-errors.ts';
import { humanize } from '../../../../lib/format.ts';
import { toFieldErrors, type ApiForm } from '../../../../lib/use-api-form.ts';
import { checkRule, toDraftRequest, type RuleValues } from './rule-values.ts';

const PREFIX = 'rule.';

/** The rule as it stands in the form, saved or not, for trying and backtesting. */
export interface Draft {
  /** Changes with anything that could change an outcome. */
  fingerprint: string;
  /** Sends the rule. What is wrong with it is marked in the form, and thrown in words. */
  send: <Answer>(request: (rule: RuleDraft) => Promise<Answer>) => Promise<Answer>;
}

export function draftOf({ fields }: ApiForm<RuleValues>): Draft {
  const { values } = fields;
  const body = toDraftRequest(values);

  function refusal(errors: FieldError[]): Error {
    fields.setErrors(placeErrors(errors, values).byField);
    const reasons = errors.map(({ path, message }) => `${labelOf(path)}: ${message}`);
    return new Error(`The rule cannot run yet. ${[...new Set(reasons)].join('. ')}`);
  }

  return {
    fingerprint: JSON.stringify(body),
    async send(request) {
      const name = values.name.trim() || 'This rule';
      const parsed = createRuleSchema.safeParse({ name, ...body }, { reportInput: true });
      const errors = [...checkRule(values), ...toFieldErrors(parsed.error)];
      if (!parsed.success || errors.length > 0) throw refusal(errors);

      fields.clearErrors();
      return request(parsed.data).catch((error: unknown) => {
        const objections = errorsAboutRule(error);
        throw objections.length > 0 ? refusal(objections) : error;
      });
    },
  };
}

function errorsAboutRule(error: unknown): FieldError[] {
  const errors = (error instanceof ApiError && error.problem.errors) || [];
  return errors
    .filter(({ path }) => path.startsWith(PREFIX))
    .map(({ path, message }) => ({ path: path.slice(PREFIX.length), message }));
}

function labelOf(path: string): string {
  const [field = '', position] = path.split('.');
  if (field === 'changes' && position) return `Change ${Number(position) + 1}`;
  return field === 'when' ? 'Condition' : humanize(field);
}
