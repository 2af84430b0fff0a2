import { Module } from '@nestjs/common';
import { AgentDirectory } from './agent-directory.ts';
import { Authenticator } from './authenticator.ts';
import { GroupsController } from './groups/groups.controller.ts';
import { GroupsService } from './groups/groups.service.ts';
import { ApiKeysController } from './keys/api-keys.controller.ts';
import { ApiKeysService } from './keys/api-keys.service.ts';
import { Reviewers } from './reviewers.ts';
import { RouteGuard } from './route-guard.ts';
import { AuthController } from './sign-in/auth.controller.ts';
import { BrowserSessions } from './sign-in/browser-sessions.ts';
import { SetupService } from './sign-in/setup.service.ts';
import { SignInLimit } from './sign-in/sign-in-limit.ts';
import { SignInService } from './sign-in/sign-in.service.ts';
import { UsersController } from './users/users.controller.ts';
import { UsersService } from './users/users.service.ts';

@Module({
  controllers: [AuthController, UsersController, GroupsController, ApiKeysController],
  providers: [
    AgentDirectory,
    ApiKeysService,
    Authenticator,
    BrowserSessions,
    GroupsService,
    Reviewers,
    RouteGuard,
    SetupService,
    SignInLimit,
    SignInService,
    UsersService,
  ],
  exports: [AgentDirectory, ApiKeysService, Authenticator, GroupsService, Reviewers],
})
export class AccessModule {}
