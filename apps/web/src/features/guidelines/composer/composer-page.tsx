import { compose } from '@signalbox/contracts';
import { useMemo, type ReactNode } from 'react';
import type { SearchProps } from '../../../lib/search-params.ts';
import { Page } from '../../../ui/page.tsx';
import { AgentTabs } from '../../agents/index.ts';
import { LoadedLibrary, type Library } from '../loaded-library.tsx';
import type { ComposerSearch } from '../search.ts';
import { choicesIn, searchOf } from './address.ts';
import classes from './composer.module.css';
import type { Composing } from './composing.ts';
import { Preview } from './preview.tsx';
import { SectionChoices } from './section-choices.tsx';
import { Situation, Variables } from './settings.tsx';

export function ComposerPage(view: SearchProps<ComposerSearch>): ReactNode {
  return (
    <Page title="Composer">
      <AgentTabs />
      <LoadedLibrary>{(library) => <Composer {...library} {...view} />}</LoadedLibrary>
    </Page>
  );
}

function Composer({
  all,
  outline,
  search,
  onSearch,
}: Library & SearchProps<ComposerSearch>): ReactNode {
  const choices = useMemo(() => choicesIn(search, all), [search, all]);
  const composition = useMemo(() => compose(all, outline, choices), [all, outline, choices]);
  const composing: Composing = {
    all,
    outline,
    choices,
    composition,
    onChoose: (next, options) => onSearch(searchOf(next), options),
  };

  return (
    <div className={classes.composer}>
      <section className={classes.choices} aria-label="Choices">
        <Situation {...composing} />
        <SectionChoices {...composing} />
        <Variables {...composing} />
      </section>
      <Preview {...composing} />
    </div>
  );
}
