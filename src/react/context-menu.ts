'use client';

import * as React from 'react';
import { PhoneContextMenu as ContextMenu } from './generated/phone-context-menu';
import { useOpen, type OpenProps } from './runtime/use-open';

type Props = Omit<React.ComponentPropsWithoutRef<typeof ContextMenu>, keyof OpenProps> & OpenProps;

export const PhoneContextMenu: React.ForwardRefExoticComponent<
  Props & React.RefAttributes<HTMLPhoneContextMenuElement>
> = /*@__PURE__*/ React.forwardRef<HTMLPhoneContextMenuElement, Props>(function PhoneContextMenu(props, ref) {
  return React.createElement(ContextMenu, useOpen(props, ref));
});
