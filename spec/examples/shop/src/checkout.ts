import { format } from 'money';
import { total } from './crat';

export const checkout = (items: unknown[]) => `${items.length} items: ${format(total())}`;
