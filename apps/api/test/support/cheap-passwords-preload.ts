import { cheapenPasswords } from './cheap-passwords.ts';

cheapenPasswords();
