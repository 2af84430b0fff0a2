// Loaded into the servers of the browser tests, nearly all of which create a user and sign in.
import { cheapenPasswords } from '../../apps/api/test/support/cheap-passwords.ts';

cheapenPasswords();
