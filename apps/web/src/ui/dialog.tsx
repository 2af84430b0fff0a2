import { Drawer, Modal } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';

interface DialogProps {
  title: string;
  onClose: () => void;
  children: ReactNode;
}

/** Open for as long as it is rendered, so that its form starts afresh each time. */
export function Dialog({
  title,
  wide = false,
  onClose,
  children,
}: DialogProps & { wide?: boolean }): ReactNode {
  useFocusReturn();

  return (
    <Modal opened size={wide ? 760 : 500} title={title} onClose={onClose}>
      {children}
    </Modal>
  );
}

/** A dialog at the side, which leaves the list that it belongs to in view. */
export function SidePanel({ title, onClose, children }: DialogProps): ReactNode {
  useFocusReturn();

  return (
    <Drawer opened size={480} title={title} onClose={onClose}>
      {children}
    </Drawer>
  );
}

/** Mantine returns focus when `opened` turns false, which a dialog that unmounts never sees. */
function useFocusReturn(): void {
  const [opener] = useState(() => document.activeElement);

  useEffect(
    () => () => {
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    },
    [opener],
  );
}
