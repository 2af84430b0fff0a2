import { NativeSelect } from '@mantine/core';
import type { Collection } from '@signalbox/contracts';
import { IconFiles } from '@tabler/icons-react';
import { Link, useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { formatCount } from '../../../lib/format.ts';
import { Toolbar } from '../../../ui/page.tsx';
import { useIsWide } from '../../../ui/split-view.tsx';
import { Labels } from '../../access/index.ts';
import type { KnowledgeSearch } from '../search.ts';
import classes from './collection-list.module.css';
import { lookOf, totalOf } from './collection-look.ts';

interface CollectionListProps {
  collections: Collection[];
  search: KnowledgeSearch;
}

/** A sidebar, or a menu where there is no room for one. */
export function CollectionList({ collections, search }: CollectionListProps): ReactNode {
  const navigate = useNavigate();
  const isWide = useIsWide();
  // The tab and the query carry over, so that one question can be put to each collection in turn.
  const searchFor = (collection: string | undefined): KnowledgeSearch => ({
    collection,
    tab: search.tab,
    query: search.query,
  });

  if (!isWide) {
    // A document has its own way back, and needs the height.
    if (search.document) return null;
    return (
      <Toolbar>
        <NativeSelect
          flex={1}
          aria-label="Collection"
          value={search.collection ?? ''}
          onChange={({ target }) =>
            void navigate({ to: '/knowledge', search: searchFor(target.value || undefined) })
          }
        >
          <option value="">All Documents</option>
          {collections.map((collection) => (
            <option key={collection.id} value={collection.id}>
              {collection.name} ({lookOf(collection).label})
            </option>
          ))}
        </NativeSelect>
      </Toolbar>
    );
  }

  const linkTo = (id: string | undefined) =>
    ({
      to: '/knowledge',
      search: searchFor(id),
      // The router would take All Documents, which has no parameter, to be always current.
      activeOptions: { exact: true },
      className: classes.link,
      'aria-current': id === search.collection ? 'page' : undefined,
    }) as const;

  return (
    <nav className={classes.list} aria-label="Collections">
      <Link {...linkTo(undefined)}>
        <IconFiles size={16} className={classes.mark} aria-hidden />
        <span className={classes.name}>All Documents</span>
        <span className={classes.count}>{formatCount(totalOf(collections, 'documentCount'))}</span>
      </Link>
      <div className={classes.heading}>Collections</div>
      {collections.map((collection) => (
        <Link key={collection.id} {...linkTo(collection.id)}>
          <Entry collection={collection} />
        </Link>
      ))}
    </nav>
  );
}

function Entry({ collection }: { collection: Collection }): ReactNode {
  const { name, labels, locked, documentCount } = collection;
  const { label, tone, icon: Shape } = lookOf(collection);

  return (
    <>
      <Shape size={16} className={classes.mark} data-tone={tone} aria-hidden />
      <span className={classes.name} title={name}>
        {name}
      </span>
      <span className={classes.count}>{!locked && formatCount(documentCount)}</span>
      <span className={classes.status}>
        {label}
        <Labels labels={labels} />
      </span>
    </>
  );
}
