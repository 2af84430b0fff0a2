import { createRuleSchema, type CreateRule, type Rule } from '@signalbox/contracts';
import { useNavigate } from '@tanstack/react-router';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { useApiForm, type ApiForm } from '../../../../lib/use-api-form.ts';
import { notify } from '../../../../ui/notify.ts';
import { createRule, updateRule } from '../api.ts';
import { checkRule, toRuleRequest, toRuleValues, type RuleValues } from './rule-values.ts';

export interface RuleForm extends ApiForm<RuleValues> {
  isDirty: boolean;
  /** A newer version was saved elsewhere while this one was being edited. */
  isBehind: boolean;
  /** Drops the edits, and shows what is saved. */
  discard: () => void;
  /** Drops the edits for a version that has just been saved. */
  show: (rule: Rule) => void;
}

/** Edits the `saved` rule, or without one creates a rule that begins as `start`. */
export function useRuleForm(start: CreateRule, saved: Rule | undefined): RuleForm {
  const navigate = useNavigate();
  const [base, setBase] = useState(() => ({
    values: toRuleValues(start),
    version: saved?.version,
  }));

  const sent = useRef('');

  const form: ApiForm<RuleValues> = useApiForm({
    initialValues: base.values,
    schema: createRuleSchema,
    toRequest: toRuleRequest,
    check: checkRule,
    send: (rule) => {
      sent.current = JSON.stringify(form.fields.getValues());
      return saved ? updateRule(saved.id, rule) : createRule(rule);
    },
    onDone: finish,
  });

  function finish(rule: Rule): void {
    notify(`Saved ${rule.name}`);
    if (!saved) {
      void navigate({
        to: '/rules/$id',
        params: { id: rule.id },
        replace: true,
        ignoreBlocker: true,
      });
    } else if (JSON.stringify(form.fields.getValues()) === sent.current) {
      show(rule);
    } else {
      // What was typed while the request was under way stays, as unsaved.
      setBase({ values: toRuleValues(rule), version: rule.version });
    }
  }

  function load(rule: CreateRule, version: number | undefined): void {
    const values = toRuleValues(rule);
    setBase({ values, version });
    form.fields.setValues(values);
    form.fields.clearErrors();
  }

  const show = (rule: Rule): void => load(rule, rule.version);
  const discard = (): void => load(saved ?? start, saved?.version);
  const isDirty = JSON.stringify(form.fields.values) !== JSON.stringify(base.values);
  const isOutdated = !form.isSending && (saved?.version ?? 0) > (base.version ?? 0);

  const catchUp = useEffectEvent(discard);
  useEffect(() => {
    // oxlint-disable-next-line react/set-state-in-effect -- The form's store follows the server.
    if (isOutdated && !isDirty) catchUp();
  }, [isOutdated, isDirty]);

  return { ...form, isDirty, isBehind: isOutdated && isDirty, discard, show };
}
