import { Controller, Get } from '@nestjs/common';
import sql from 'sql-template-tag';
import { z } from 'zod';
import { Database, Endpoint, Problem, Shutdown, SYSTEM } from '../platform/index.ts';

const healthSchema = z.object({ status: z.literal('OK') });
type Health = z.infer<typeof healthSchema>;

@Controller()
export class HealthController {
  constructor(
    private readonly db: Database,
    private readonly shutdown: Shutdown,
  ) {}

  @Get('healthz')
  @Endpoint({ access: 'public', summary: 'Tell that the process lives', returns: healthSchema })
  alive(): Health {
    return { status: 'OK' };
  }

  @Get('readyz')
  @Endpoint({ access: 'public', summary: 'Tell that the server can serve', returns: healthSchema })
  async ready(): Promise<Health> {
    if (this.shutdown.signal.aborted)
      throw new Problem(503, 'UNAVAILABLE', 'The server is stopping.');
    await this.db.query(SYSTEM, sql`SELECT 1`);
    return { status: 'OK' };
  }
}
