import { Module } from '@nestjs/common';
import { AgentDirectory } from './agent-directory.ts';
import { Authenticator } from './authenticator.ts';
import { GroupsController } from './groups/groups.controller.ts';
import { GroupsService } from './groups/groups.service.ts';
import { ApiKeysController } from './keys/api-keys.controller.ts';
import { ApiKeysService } from './keys/api-keys.service.ts';
import { RecentKeys } from './recent-keys.ts';
import { Reviewers } from './reviewers.ts';
import { RolesController } from './roles/roles.controller.ts';
import { RolesService } from './roles/roles.service.ts';
import { RouteGuard } from './route-guard.ts';
import { AuthController } from './sign-in/auth.controller.ts';
import { BrowserSessions } from './sign-in/browser-sessions.ts';
import { Cookies } from './sign-in/cookies.ts';
import { SetupService } from './sign-in/setup.service.ts';
import { SignInLimit } from './sign-in/sign-in-limit.ts';
import { SignInService } from './sign-in/sign-in.service.ts';
import { IdentityProvider } from './sso/identity-provider.ts';
import { SsoAccounts } from './sso/sso-accounts.ts';
import { SsoSettingsService } from './sso/sso-settings.service.ts';
import { SsoSignInService } from './sso/sso-sign-in.service.ts';
import { SsoController } from './sso/sso.controller.ts';
import { UsersController } from './users/users.controller.ts';
import { UsersService } from './users/users.service.ts';

@Module({
  controllers: [
    AuthController,
    SsoController,
    UsersController,
    RolesController,
    GroupsController,
    ApiKeysController,
  ],
  providers: [
    AgentDirectory,
    ApiKeysService,
    Authenticator,
    BrowserSessions,
    Cookies,
    GroupsService,
    IdentityProvider,
    RecentKeys,
    Reviewers,
    RolesService,
    RouteGuard,
    SetupService,
    SignInLimit,
    SignInService,
    SsoAccounts,
    SsoSettingsService,
    SsoSignInService,
    UsersService,
  ],
  exports: [
    AgentDirectory,
    ApiKeysService,
    Authenticator,
    GroupsService,
    RecentKeys,
    Reviewers,
    RolesService,
  ],
})
export class AccessModule {}
