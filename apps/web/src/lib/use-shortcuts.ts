import { useHotkeys, type HotkeyItem } from '@mantine/hooks';

/** Single-key shortcuts, which rest while the user types or has a dialog or menu open. */
export function useShortcuts(shortcuts: Record<string, () => void>): void {
  const hotkeys = Object.entries(shortcuts).map(([key, run]): HotkeyItem => [
    key,
    (event) => {
      if (document.querySelector('[role="dialog"], [role="menu"]')) return;
      event.preventDefault();
      run();
    },
    { preventDefault: false },
  ]);
  useHotkeys(hotkeys);
}

/** `j` and `k` select the next and the previous item of a list. */
export function useStepKeys<Item>(
  items: readonly Item[],
  currentIndex: number,
  select: (item: Item) => void,
): void {
  function step(by: number): void {
    const item = items[currentIndex === -1 ? 0 : currentIndex + by];
    if (item !== undefined) select(item);
  }
  useShortcuts({ j: () => step(1), k: () => step(-1) });
}
