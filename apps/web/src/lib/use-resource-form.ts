import type { LiveTopic } from '@signalbox/contracts';
import { useState } from 'react';
import { change } from './queries.ts';
import { useApiForm, type ApiForm, type ApiFormOptions } from './use-api-form.ts';

interface ResourceFormOptions<Values, Request, Resource> extends Omit<
  ApiFormOptions<Values, Request, Resource>,
  'send'
> {
  route: string;
  /** Whose reads the change makes stale. Default: `resources`. */
  topic?: LiveTopic;
  /** Of the resource to update. Without one, the form creates it. */
  id: string | undefined;
}

/**
 * A form that creates or updates a resource. An update sends only what was edited, so that it does
 * not undo what someone else changed meanwhile, such as disabling a user.
 */
export function useResourceForm<Values extends object, Request extends object, Resource>(
  options: ResourceFormOptions<Values, Request, Resource>,
): ApiForm<Values> {
  const { route, topic = 'resources', id, schema, initialValues, toRequest } = options;
  const [original] = useState(
    () => schema.safeParse(toRequest?.(initialValues) ?? initialValues).data,
  );

  function send(request: Request): Promise<Resource> {
    if (id === undefined) return change(topic, 'POST', route, request);
    return change(
      topic,
      'PATCH',
      `${route}/${encodeURIComponent(id)}`,
      editedFields(request, original),
    );
  }

  return useApiForm({ ...options, send });
}

function editedFields(request: object, original: object = {}): object {
  const before = new Map(Object.entries(original));
  return Object.fromEntries(
    Object.entries(request).filter(
      ([field, value]) => JSON.stringify(value) !== JSON.stringify(before.get(field)),
    ),
  );
}
