import { Switch } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { desktopPermission, useWantsDesktop, type DesktopPermission } from './desktop.ts';

const WHEN = 'While Signalbox is open in the background.';

const HINTS: Record<DesktopPermission, string> = {
  default: WHEN,
  granted: WHEN,
  denied: 'The browser blocks them. Allow them in its settings for this site.',
  unsupported: 'They need HTTPS and a browser that supports them.',
};

export function DesktopSwitch(): ReactNode {
  const [wanted, setWanted] = useWantsDesktop();
  const [permission, setPermission] = useState(desktopPermission);

  async function choose(isOn: boolean): Promise<void> {
    setWanted(isOn);
    if (isOn) setPermission(await Notification.requestPermission());
  }

  return (
    <Switch
      label="Desktop notifications"
      description={HINTS[permission]}
      checked={wanted && permission === 'granted'}
      disabled={permission === 'denied' || permission === 'unsupported'}
      onChange={(event) => void choose(event.currentTarget.checked)}
    />
  );
}
