import {
  Avatar,
  Menu,
  Text,
  UnstyledButton,
  useMantineColorScheme,
  VisuallyHidden,
  type MantineColorScheme,
} from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import {
  IconBrain,
  IconCheck,
  IconDeviceDesktop,
  IconLock,
  IconLogout,
  IconMoon,
  IconSelector,
  IconSun,
  type Icon,
} from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { Failure } from '../../../ui/notice.tsx';
import { authStateQuery, signOut } from '../api.ts';
import { useCan, useMe } from '../me.ts';
import { roleLabel } from '../roles/role-label.ts';
import { ChangePasswordDialog } from './change-password-dialog.tsx';

const THEMES: { scheme: MantineColorScheme; label: string; icon: Icon }[] = [
  { scheme: 'light', label: 'Light', icon: IconSun },
  { scheme: 'dark', label: 'Dark', icon: IconMoon },
  { scheme: 'auto', label: 'Same as system', icon: IconDeviceDesktop },
];

export function AccountMenu({ className }: { className?: string }): ReactNode {
  const me = useMe();
  const { colorScheme, setColorScheme } = useMantineColorScheme();
  const [isChangingPassword, passwordDialog] = useDisclosure();
  const hasMemories = useCan('memories:read');
  const sso = useQuery(authStateQuery).data?.sso;
  const mayUsePassword = !sso?.passwordsOff || me.role === 'admin';
  const leaving = useMutation({ mutationFn: signOut });

  return (
    <>
      <Failure message={leaving.error && `You are still signed in. ${leaving.error.message}`} />
      <Menu position="top-start" width="target" shadow="md" withInitialFocusPlaceholder={false}>
        <Menu.Target>
          <UnstyledButton className={className}>
            <VisuallyHidden>Account: </VisuallyHidden>
            <Avatar name={me.name} size={28} color="accent" aria-hidden />
            <Text span flex={1} miw={0} lh={1.3}>
              <Text span display="block" fw={500} truncate>
                {me.name}
              </Text>
              <Text span display="block" size="xs" c="dimmed" truncate>
                {roleLabel(me.role)}
              </Text>
            </Text>
            <IconSelector size={15} aria-hidden />
          </UnstyledButton>
        </Menu.Target>
        <Menu.Dropdown>
          {THEMES.map(({ scheme, label, icon: Shape }) => (
            <Menu.Item
              key={scheme}
              leftSection={<Shape size={15} />}
              rightSection={scheme === colorScheme && <IconCheck size={14} aria-label="In use" />}
              onClick={() => setColorScheme(scheme)}
            >
              {label}
            </Menu.Item>
          ))}
          <Menu.Divider />
          {hasMemories && (
            <Menu.Item component={Link} to="/memories" leftSection={<IconBrain size={15} />}>
              Your memories
            </Menu.Item>
          )}
          {mayUsePassword && (
            <Menu.Item leftSection={<IconLock size={15} />} onClick={passwordDialog.open}>
              Change password
            </Menu.Item>
          )}
          <Menu.Item leftSection={<IconLogout size={15} />} onClick={() => leaving.mutate()}>
            Sign out
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {isChangingPassword && <ChangePasswordDialog onClose={passwordDialog.close} />}
    </>
  );
}
