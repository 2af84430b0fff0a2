import { Text } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { StatusBadge, type StatusLook } from '../../../../ui/status-badge.tsx';
import { ACTION_LOOKS } from '../looks.ts';
import classes from './template-gallery.module.css';
import { BLANK, TEMPLATES } from './templates.ts';

const ANY_ACTION: StatusLook = { label: 'Any action', tone: 'neutral', icon: IconPlus };

export function TemplateGallery(): ReactNode {
  return (
    <ul className={classes.gallery} aria-label="Templates">
      <Card id={BLANK} name="Blank rule" look={ANY_ACTION}>
        Choose the tools, the condition and the action yourself.
      </Card>
      {TEMPLATES.map(({ id, rule, summary }) => (
        <Card key={id} id={id} name={rule.name} look={ACTION_LOOKS[rule.action]}>
          {summary}
        </Card>
      ))}
    </ul>
  );
}

interface CardProps {
  id: string;
  name: string;
  look: StatusLook;
  children: string;
}

function Card({ id, name, look, children }: CardProps): ReactNode {
  return (
    <li>
      <Link to="/rules/new/$template" params={{ template: id }} className={classes.card}>
        <Text fw={600}>{name}</Text>
        <Text c="dimmed" flex={1} mb={4}>
          {children}
        </Text>
        <StatusBadge {...look} />
      </Link>
    </li>
  );
}
