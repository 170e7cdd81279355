import { format } from 'money';

export const price = format(1250);
