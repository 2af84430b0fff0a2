import { useParams, useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { ServerPage } from '../../features/mcp-servers/index.ts';
import { useSearchProps } from '../use-search-props.ts';

export {
  NewServer as NewServerRoute,
  ServerList as ServersRoute,
} from '../../features/mcp-servers/index.ts';

export function ServerRoute(): ReactNode {
  const { id } = useParams({ from: '/app/tools/mcp-servers/$id' });
  const view = useSearchProps(useSearch({ from: '/app/tools/mcp-servers/$id' }));
  return <ServerPage id={id} {...view} />;
}
