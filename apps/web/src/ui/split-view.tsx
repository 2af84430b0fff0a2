import { Button } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { IconArrowLeft } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import classes from './split-view.module.css';

/** Whether two panes fit side by side. */
export function useIsWide(): boolean {
  return useMediaQuery('(width >= 62em)', true, { getInitialValueInEffect: false });
}

interface SplitViewProps {
  /** The pane that takes the spare width. */
  emphasis: 'list' | 'detail';
  list: ReactNode;
  detail: ReactNode;
  /** On a narrow screen the detail replaces the list while this is set. */
  isDetailOpen: boolean;
  backLabel: string;
  onBack: () => void;
}

export function SplitView(props: SplitViewProps): ReactNode {
  const { emphasis, list, detail, isDetailOpen, backLabel, onBack } = props;
  const isWide = useIsWide();

  return (
    <div className={classes.split} data-emphasis={isWide ? emphasis : undefined}>
      {(isWide || !isDetailOpen) && <div className={classes.pane}>{list}</div>}
      {(isWide || isDetailOpen) && (
        <div className={classes.pane}>
          {!isWide && (
            <div className={classes.back}>
              <Button variant="subtle" leftSection={<IconArrowLeft size={15} />} onClick={onBack}>
                {backLabel}
              </Button>
            </div>
          )}
          {detail}
        </div>
      )}
    </div>
  );
}
