import { useDocumentTitle } from '@mantine/hooks';
import { IconChevronRight } from '@tabler/icons-react';
import { createContext, use, type ReactNode } from 'react';
import classes from './page.module.css';

/** How many things wait for the user. The tab's title starts with it. */
export const AttentionCount = createContext(0);

export function usePageTitle(title: string): void {
  const count = use(AttentionCount);
  useDocumentTitle(`${count > 0 ? `(${count}) ` : ''}${title} · Signalbox`);
}

interface PageProps {
  title: string;
  /** A link to the list that this page belongs to. */
  parent?: ReactNode;
  /** Shown right after the title. */
  status?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

/** A header over a column that fills the window. Its children decide what scrolls. */
export function Page({ title, parent, status, actions, children }: PageProps): ReactNode {
  usePageTitle(title);

  return (
    <>
      <header className={classes.header}>
        <div className={classes.heading}>
          {parent && (
            <span className={classes.parent}>
              {parent}
              <IconChevronRight size={14} aria-hidden />
            </span>
          )}
          <h1 className={classes.title}>{title}</h1>
          {status}
        </div>
        {actions && <div className={classes.actions}>{actions}</div>}
      </header>
      {children}
    </>
  );
}

export function Toolbar({ children }: { children: ReactNode }): ReactNode {
  return <div className={classes.toolbar}>{children}</div>;
}

interface ScrollRegionProps {
  label: string;
  /** Pads the content and keeps its lines short enough to read. */
  prose?: boolean;
  children: ReactNode;
}

/** Takes the height that is left. It can be focused, so that the keyboard can scroll it. */
export function ScrollRegion({ label, prose = false, children }: ScrollRegionProps): ReactNode {
  return (
    <section className={classes.scroll} aria-label={label} tabIndex={0}>
      {prose ? <div className={classes.prose}>{children}</div> : children}
    </section>
  );
}
