import { h, type VNode } from '@stencil/core';
import { scrimOf, type FaceContent } from '../../utils/tile-geometry';

/** Text, if there is any. */
const textView = (part: string, text: string, name: string = ''): VNode | '' =>
  text && (
    <div key={part} part={part} class={name}>
      {text}
    </div>
  );

/** @param key Changes when the picture is a new slide, not a new URL for the same one. */
export const pictureView = (src: string | undefined, listeners: object, key?: number): VNode | '' | undefined =>
  src && <img key={`${key}`} part="image" alt="" loading="lazy" src={src} {...listeners} />;

/**
 * What lies over a face's picture.
 * @param spoken A label that assistive technology has had already.
 */
export const faceView = (face: FaceContent<string>, icon?: VNode | '', spoken?: string): VNode => (
  <div
    key="text"
    class={{
      text: true,
      [scrimOf(face)]: true,
      corner: !!face.lines.length,
      [`digits${face.count.length}`]: true,
    }}
  >
    <div part="label" aria-hidden={`${face.label === spoken}`}>
      {face.label}
    </div>
    <div class="mark">
      {icon}
      {textView('count', face.count)}
    </div>
    {textView('count', face.badge, `badge length${face.badge.length}`)}
    {textView('content', face.content, 'wrapped')}
    {face.lines.length > 0 && (
      <div part="content" class="lines">
        {face.lines.map((line) => (
          <div>{line}</div>
        ))}
      </div>
    )}
  </div>
);
