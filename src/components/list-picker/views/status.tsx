import { h, type VNode } from '@stencil/core';
import { text } from '../../../utils/elements/text';
import { countOf } from '../../../utils/collection/listing';
import type { OpenList } from '../open-list/open-list';
import { wording } from '../strings';

function statusOf({ host, cursor, editor }: OpenList): string {
  const count = countOf(cursor.listing);
  if (editor.message) return editor.message;
  if (cursor.query.trim()) return wording(host, 'results')(count);
  if (count === 0) return wording(host, 'empty');
  return editor.isOn && !editor.renaming ? wording(host, 'editHint') : '';
}

/** The line above the rows, which is also announced. */
export const statusView = (list: OpenList): VNode => (
  <p key="status" part="status" role="status" {...text(statusOf(list))} />
);
