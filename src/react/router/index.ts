'use client';

export { usePhonePage, type PhonePageContext } from './page';
export { PhoneRoutes, type PhoneRoutesProps } from './routes';
