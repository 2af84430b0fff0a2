import { humanize } from './format.ts';

export interface Option<Value extends string = string> {
  value: Value;
  label: string;
}

export function optionsByName(items: readonly { id: string; name: string }[] = []): Option[] {
  return items.map(({ id, name }) => ({ value: id, label: name }));
}

export function optionsOfEnum<Value extends string>(values: readonly Value[]): Option<Value>[] {
  return values.map((value) => ({ value, label: humanize(value) }));
}

export function labelOf(options: readonly Option[], value: string): string {
  return options.find((option) => option.value === value)?.label ?? value;
}
