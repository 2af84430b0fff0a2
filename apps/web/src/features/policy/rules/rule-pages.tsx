import { Text } from '@mantine/core';
import type { Rule } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { SearchProps } from '../../../lib/search-params.ts';
import { TextLink } from '../../../ui/link.tsx';
import { LoadedItem } from '../../../ui/loaded.tsx';
import { Page, ScrollRegion } from '../../../ui/page.tsx';
import type { RuleSearch } from '../search.ts';
import { rulesQuery } from './api.ts';
import { BLANK_RULE } from './form/rule-values.ts';
import { RuleEditor } from './rule-editor.tsx';
import { TemplateGallery } from './templates/template-gallery.tsx';
import { TEMPLATES } from './templates/templates.ts';

type View = SearchProps<RuleSearch>;

export function RuleTemplates(): ReactNode {
  return (
    <Page title="New rule" parent={<TextLink to="/rules">Rules</TextLink>}>
      <ScrollRegion label="Ways to start">
        <Text c="dimmed" px="var(--gutter)" pt="lg">
          Choose where to start. You can adapt, try and backtest the rule before it is saved.
        </Text>
        <TemplateGallery />
      </ScrollRegion>
    </Page>
  );
}

export function NewRule({ templateId, ...view }: View & { templateId: string }): ReactNode {
  const template = TEMPLATES.find(({ id }) => id === templateId);
  return <RuleEditor start={template?.rule ?? BLANK_RULE} {...view} />;
}

export function RulePage({ id, ...view }: View & { id: string }): ReactNode {
  const query = useQuery(rulesQuery);
  const saved = query.data?.find((rule) => rule.id === id);
  // If the rule is deleted elsewhere, what is in the form stays on screen.
  const [opened, setOpened] = useState<Rule>();
  if (saved && !opened) setOpened(saved);

  if (opened) return <RuleEditor start={opened} saved={saved} isDeleted={!saved} {...view} />;
  return (
    <LoadedItem query={query} id={id} what="rule">
      {() => null}
    </LoadedItem>
  );
}
