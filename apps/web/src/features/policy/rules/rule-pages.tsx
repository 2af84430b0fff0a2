import { Text } from '@mantine/core';
import type { Rule } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { SearchProps } from '../../../lib/search-params.ts';
import { TextLink } from '../../../ui/link.tsx';
import { Loaded, Loading } from '../../../ui/loaded.tsx';
import { Page, ScrollRegion } from '../../../ui/page.tsx';
import type { RuleSearch } from '../search.ts';
import { rulesQuery, versionsQuery } from './api.ts';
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
  const rules = useQuery(rulesQuery);
  const saved = rules.data?.find((rule) => rule.id === id);
  // The ledger links to deleted rules too, and those have only their versions left.
  const isMissing = rules.isSuccess && !rules.isFetching && !saved;
  const versions = useQuery({ ...versionsQuery(id), enabled: isMissing });

  // Once it is open it stays so, and a deletion elsewhere takes nothing out of the form.
  const [opened, setOpened] = useState<Rule>();
  const found = saved ?? (isMissing ? versions.data?.[0] : undefined);
  if (found && !opened) setOpened(found);

  if (opened)
    return (
      <RuleEditor start={opened} saved={saved} deleted={saved ? undefined : opened} {...view} />
    );
  return <Loaded query={isMissing ? versions : rules}>{() => <Loading />}</Loaded>;
}
