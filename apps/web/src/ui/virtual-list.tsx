import { useVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useEffect, useRef, type ReactNode } from 'react';
import { useFollowEnd } from './use-follow-end.ts';
import classes from './virtual-list.module.css';

interface VirtualListProps<Item> {
  label: string;
  items: readonly Item[];
  estimatedHeight: number;
  /** Scrolled into view when it changes; -1 for none. */
  currentIndex?: number;
  /** Start at the end, and stay there as the list grows until the reader scrolls away. */
  follow?: boolean;
  padding?: number;
  children: (item: Item) => ReactNode;
}

/** Keeps only the rows near the viewport in the document, however many there are. */
export function VirtualList<Item extends { key: string | number }>({
  label,
  items,
  estimatedHeight,
  currentIndex = -1,
  follow = false,
  padding = 0,
  children,
}: VirtualListProps<Item>): ReactNode {
  const viewport = useRef<HTMLElement>(null);
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => viewport.current,
    getItemKey: useCallback((index: number) => items[index]?.key ?? index, [items]),
    estimateSize: () => estimatedHeight,
    overscan: 6,
    paddingStart: padding,
    paddingEnd: padding,
  });

  useEffect(() => {
    if (currentIndex >= 0) virtualizer.scrollToIndex(currentIndex);
  }, [virtualizer, currentIndex]);
  useFollowEnd(viewport, follow && currentIndex < 0);

  return (
    <section ref={viewport} className={classes.viewport} aria-label={label} tabIndex={0}>
      <ol className={classes.list} style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ key, index, start }) => {
          const item = items[index];
          return (
            <li
              key={key}
              ref={virtualizer.measureElement}
              className={classes.row}
              style={{ top: start }}
              data-index={index}
              aria-posinset={index + 1}
              aria-setsize={items.length}
            >
              {item && children(item)}
            </li>
          );
        })}
      </ol>
    </section>
  );
}
