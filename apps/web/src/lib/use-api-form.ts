import { useForm, type UseFormReturnType } from '@mantine/form';
import type { FieldError } from '@signalbox/contracts';
import { useMutation } from '@tanstack/react-query';
import { useState, type SyntheticEvent } from 'react';
import type { z } from 'zod';
import { ApiError } from './api.ts';
import { placeErrors } from './field-errors.ts';

export interface ApiFormOptions<Values, Request, Answer> {
  /** Shaped like the request, so that an error's path names its field. */
  initialValues: Values;
  /** Lists whose rows show their own errors. Those of any other list go to the list. */
  rowLists?: readonly string[];
  schema: z.ZodType<Request>;
  toRequest?: (values: Values) => unknown;
  /** Rules that the request's schema does not hold. */
  check?: (values: Values) => FieldError[];
  send: (request: Request) => Promise<Answer>;
  onDone?: (answer: Answer) => void;
}

export interface Submission {
  submit: (event?: SyntheticEvent) => void;
  isSending: boolean;
  /** A failure that belongs to no field. */
  failure: string | null;
}

export interface ApiForm<Values> extends Submission {
  fields: UseFormReturnType<Values>;
}

/** A form that checks with the API's own schema, and shows the server's objections the same way. */
export function useApiForm<Values extends object, Request, Answer>(
  options: ApiFormOptions<Values, Request, Answer>,
): ApiForm<Values> {
  const fields = useForm<Values>({ initialValues: options.initialValues });
  const [failure, setFailure] = useState<string | null>(null);

  function show(errors: FieldError[]): void {
    const { byField, others } = placeErrors(errors, fields.getValues(), options.rowLists);
    fields.setErrors(byField);
    setFailure(others.length > 0 ? others.join(' ') : null);

    const [first] = Object.keys(byField);
    if (first !== undefined) fields.getInputNode(first)?.focus();
  }

  const mutation = useMutation({
    mutationFn: options.send,
    onSuccess: options.onDone,
    onError: (error) => {
      const errors = error instanceof ApiError ? error.problem.errors : undefined;
      show(errors?.length ? errors : [{ path: '', message: error.message }]);
    },
  });

  function submit(event?: SyntheticEvent): void {
    event?.preventDefault();
    // React bubbles through portals, so a dialog's form would also submit the form behind it.
    event?.stopPropagation();
    if (mutation.isPending) return;

    const values = fields.getValues();
    const parsed = options.schema.safeParse(options.toRequest?.(values) ?? values, {
      reportInput: true,
    });
    const errors = [...(options.check?.(values) ?? []), ...toFieldErrors(parsed.error)];
    show(errors);
    if (parsed.success && errors.length === 0) mutation.mutate(parsed.data);
  }

  return { fields, submit, isSending: mutation.isPending, failure };
}

/** An empty number field holds `''`. */
export type NumberValue = number | string;

export function optionalNumber(value: NumberValue): number | undefined {
  return value === '' ? undefined : Number(value);
}

export function optionalText(value: string): string | undefined {
  return value.trim() || undefined;
}

export function toFieldErrors(error: z.ZodError | undefined): FieldError[] {
  return (error?.issues ?? []).map(({ path, code, input, message }) => {
    const isMissing = code === 'invalid_type' && (input === undefined || input === null);
    return { path: path.join('.'), message: isMissing ? 'Must not be empty' : message };
  });
}
