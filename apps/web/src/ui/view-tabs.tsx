import { Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Option } from '../lib/options.ts';
import classes from './view-tabs.module.css';

interface ViewTabsProps<Value extends string> {
  label: string;
  tabs: readonly Option<Value>[];
  value: Value;
  onChange: (value: Value) => void;
  /** The content of the chosen tab. */
  children: ReactNode;
}

/** Tabs whose panel fills the rest of the page. */
export function ViewTabs<Value extends string>(props: ViewTabsProps<Value>): ReactNode {
  const { label, tabs, value, onChange, children } = props;

  return (
    <Tabs
      classNames={classes}
      value={value}
      onChange={(chosen) => onChange(tabs.find((tab) => tab.value === chosen)?.value ?? value)}
    >
      <Tabs.List aria-label={label}>
        {tabs.map((tab) => (
          <Tabs.Tab key={tab.value} value={tab.value}>
            {tab.label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      <Tabs.Panel value={value}>{children}</Tabs.Panel>
    </Tabs>
  );
}
