import { useParams, useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { NewRule, RuleList, RulePage } from '../../features/policy/index.ts';
import { useSearchProps } from '../use-search-props.ts';

export { RuleTemplates as RuleTemplatesRoute } from '../../features/policy/index.ts';

export function RulesRoute(): ReactNode {
  return <RuleList {...useSearchProps(useSearch({ from: '/app/rules' }))} />;
}

export function NewRuleRoute(): ReactNode {
  const { template } = useParams({ from: '/app/rules/new/$template' });
  const view = useSearchProps(useSearch({ from: '/app/rules/new/$template' }));
  return <NewRule key={template} templateId={template} {...view} />;
}

export function RuleRoute(): ReactNode {
  const { id } = useParams({ from: '/app/rules/$id' });
  const view = useSearchProps(useSearch({ from: '/app/rules/$id' }));
  return <RulePage key={id} id={id} {...view} />;
}
