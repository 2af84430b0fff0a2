import { ActionIcon, Group, NativeSelect, SimpleGrid, Text, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { IconArrowUp, IconX } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { optionsByName } from '../../../lib/options.ts';
import { AddRowButton } from '../../../ui/add-row-button.tsx';
import { Section } from '../../../ui/section.tsx';
import { groupsQuery, rolesQuery } from '../api.ts';
import { roleOptions } from '../roles/role-label.ts';
import { newMapping, type SsoValues } from './sso-values.ts';

export function MappingFields({ fields }: { fields: UseFormReturnType<SsoValues> }): ReactNode {
  const groups = optionsByName(useQuery(groupsQuery).data);
  const roles = roleOptions(useQuery(rolesQuery).data ?? []);
  const { getInputProps, values } = fields;
  const givesRoles = values.mappings.some(({ role }) => role !== '');

  return (
    <Section
      title="Groups and roles"
      hint="Applied at each sign-in. A person joins and leaves the groups named here as the provider says, and gets the role of the first match."
    >
      <TextInput
        label="Groups claim"
        description="Its name, or a path such as realm_access.roles."
        {...getInputProps('groupsClaim')}
      />
      <Text fw={500}>Mappings, from a value of that claim to a group and a role</Text>
      {values.mappings.map(({ key }, at) => (
        <Group key={key} gap={4} wrap="nowrap" align="flex-start">
          <SimpleGrid cols={{ base: 1, xs: 3 }} spacing={6} flex={1} mb={{ base: 'xs', xs: 0 }}>
            <TextInput
              aria-label={`Value of mapping ${at + 1}`}
              placeholder="Value in the claim"
              {...getInputProps(`mappings.${at}.value`)}
            />
            <NativeSelect
              aria-label={`Group of mapping ${at + 1}`}
              data={[{ value: '', label: 'No group' }, ...groups]}
              {...getInputProps(`mappings.${at}.groupId`)}
            />
            <NativeSelect
              aria-label={`Role of mapping ${at + 1}`}
              data={[{ value: '', label: 'No role' }, ...roles]}
              {...getInputProps(`mappings.${at}.role`)}
            />
          </SimpleGrid>
          <ActionIcon
            variant="subtle"
            color="gray"
            size="input-sm"
            aria-label={`Move mapping ${at + 1} up`}
            disabled={at === 0}
            onClick={() => fields.reorderListItem('mappings', { from: at, to: at - 1 })}
          >
            <IconArrowUp size={15} />
          </ActionIcon>
          <ActionIcon
            variant="subtle"
            color="gray"
            size="input-sm"
            aria-label={`Remove mapping ${at + 1}`}
            onClick={() => fields.removeListItem('mappings', at)}
          >
            <IconX size={15} />
          </ActionIcon>
        </Group>
      ))}
      <AddRowButton onClick={() => fields.insertListItem('mappings', newMapping(values.mappings))}>
        Add a mapping
      </AddRowButton>
      <NativeSelect
        label="Default role"
        description={
          givesRoles
            ? 'For everyone to whom no mapping gives a role, existing users and administrators included.'
            : 'For new accounts. While no mapping gives a role, existing users keep theirs.'
        }
        data={[{ value: '', label: 'None: do not let them in' }, ...roles]}
        {...getInputProps('defaultRole')}
      />
    </Section>
  );
}
