export { AccountMenu } from './account/account-menu.tsx';
export { SetupForm } from './account/setup-form.tsx';
export { SignInForm } from './account/sign-in-form.tsx';
export { authStateQuery, groupsQuery, userNamesQuery } from './api.ts';
export { Groups } from './groups/groups.tsx';
export { ApiKeys } from './keys/api-keys.tsx';
export { Labels } from './labels.tsx';
export { MeContext, useCan, useMe } from './me.ts';
export { Users } from './users/users.tsx';
