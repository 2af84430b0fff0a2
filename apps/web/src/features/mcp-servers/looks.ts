import type { McpServer, McpToolStatus } from '@signalbox/contracts';
import {
  IconAlertTriangle,
  IconCircleCheck,
  IconCircleMinus,
  IconCirclePlus,
  IconHandStop,
  IconPlugConnected,
  IconPlugOff,
} from '@tabler/icons-react';
import type { StatusLook } from '../../ui/status-badge.tsx';

export const SERVER_LOOKS: Record<McpServer['status'], StatusLook> = {
  CONNECTED: { label: 'Connected', tone: 'clear', icon: IconPlugConnected },
  UNREACHABLE: { label: 'Unreachable', tone: 'stopped', icon: IconPlugOff },
};

export const TOOL_LOOKS: Record<McpToolStatus, StatusLook> = {
  ACTIVE: { label: 'Active', tone: 'clear', icon: IconCircleCheck },
  NEW: { label: 'New', tone: 'waiting', icon: IconCirclePlus },
  CHANGED: { label: 'Changed', tone: 'waiting', icon: IconHandStop },
  GONE: { label: 'No longer offered', tone: 'stopped', icon: IconPlugOff },
  UNUSABLE: { label: 'Unusable', tone: 'stopped', icon: IconAlertTriangle },
  REMOVED: { label: 'Left out', tone: 'neutral', icon: IconCircleMinus },
};

export function commandLine({ command, args }: Pick<McpServer, 'command' | 'args'>): string {
  const words = [command ?? '', ...args];
  return words.map((word) => (/^[^\s"]+$/.test(word) ? word : JSON.stringify(word))).join(' ');
}

export function addressOf(server: McpServer): string {
  return server.url ?? commandLine(server);
}
