import type { Option } from '../../../../lib/options.ts';

/** A picker's options. What is chosen stays among them even if it has been deleted. */
export function withChosen(options: Option[], chosen: string, prompt: string): Option[] {
  if (options.some(({ value }) => value === chosen)) return options;
  return [{ value: chosen, label: chosen || prompt }, ...options];
}
