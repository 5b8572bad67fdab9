// What pictures and placeholders look like, on the screen and on paper. Their styles are their own.
import type { DrawingContent, Placeholder } from '../../src/index.ts';
import { phrase, type Speaker, t } from '../words/t.ts';

const NOT_SHOWN = {
  chart: phrase('A chart that cannot be shown'),
  picture: phrase('A picture that cannot be shown'),
  shape: phrase('Shape'),
};

export function styled<Tag extends 'div' | 'img'>(
  tag: Tag,
  style: Partial<CSSStyleDeclaration>,
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  Object.assign(
    element.style,
    { display: 'block', width: '100%', height: '100%', boxSizing: 'border-box' },
    style,
  );
  return element;
}

/** A picture that the browser cannot read gives way to a placeholder. */
export function pictureFace({ picture, crop, alt }: DrawingContent, speaker: Speaker): HTMLElement {
  const [left, top, right, bottom] = crop ?? [0, 0, 0, 0];
  const [across, down] = [100 / Math.max(0.01, 1 - left - right), 100 / Math.max(0.01, 1 - top - bottom)];
  const frame = styled('div', { position: 'relative', overflow: 'hidden' });
  const image = styled('img', {
    position: 'absolute',
    left: `${-left * across}%`,
    top: `${-top * down}%`,
    width: `${across}%`,
    height: `${down}%`,
    maxWidth: 'none',
  });
  const fail = (): void => frame.replaceChildren(placeholderFace({ kind: 'picture', text: alt }, speaker));
  Object.assign(image, { alt: alt ?? t(speaker, 'Picture'), draggable: false, onerror: fail });
  frame.append(image);
  // Nothing is ever fetched.
  if (picture?.startsWith('data:image/')) image.src = picture;
  else fail();
  return frame;
}

/** A text box shows its text. Any other shape is an outline, so that the cells under it can be read. */
export function placeholderFace(placeholder: Placeholder, speaker: Speaker): HTMLElement {
  const { kind, text, color, background, fontSize, align } = placeholder;
  if (kind !== 'shape') return messageFace([text, t(speaker, NOT_SHOWN[kind])].filter(Boolean).join('\n'));
  const face = styled('div', {
    overflow: 'hidden',
    padding: text ? '3px 7px' : '0 2px',
    outline: '1px dashed #8b93a1',
    outlineOffset: '-1px',
    backgroundColor: (text && background) || '',
    color: text ? (color ?? (background ? '#000' : '')) : 'var(--_muted, #5b6474)',
    fontSize: text ? `${fontSize ?? 10}pt` : '10px',
    fontFamily: 'Calibri, Carlito, Arial, sans-serif',
    lineHeight: '1.2',
    textAlign: align ?? 'left',
    whiteSpace: text ? 'pre-wrap' : 'nowrap',
  });
  face.textContent = text || t(speaker, NOT_SHOWN.shape);
  return face;
}

export function messageFace(message: string): HTMLElement {
  const face = styled('div', {
    display: 'grid',
    placeContent: 'center',
    overflow: 'hidden',
    padding: '8px',
    border: '1px dashed #8b93a1',
    background: 'var(--_surface, #f7f8fa)',
    color: 'var(--_muted, #5b6474)',
    textAlign: 'center',
    whiteSpace: 'pre-wrap',
  });
  face.textContent = message;
  return face;
}
