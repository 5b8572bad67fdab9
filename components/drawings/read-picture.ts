import { LONGEST_PICTURE } from '../../src/document/index.ts';
import { phrase } from '../words/t.ts';

const MOST_BYTES = 40_000_000;
/** A larger file is made smaller, since a workbook is saved and shared with its pictures. */
const MOST_BYTES_KEPT = 600_000;
const LONGEST_SIDE = 1600;
const KEPT_AS_THEY_ARE = /^image\/(png|jpeg|gif)$/;

/** A picture file as a `data:` URL of a kind that every spreadsheet reads; or else a phrase that says why not. */
export async function readPicture(
  file: Blob,
): Promise<{ url: string; width: number; height: number } | string> {
  if (file.size > MOST_BYTES) return phrase('The picture is too large: the limit is 40 MB.');
  try {
    const image = Object.assign(new Image(), { src: await urlOf(file) });
    await image.decode();
    const { naturalWidth: width, naturalHeight: height } = image;
    if (KEPT_AS_THEY_ARE.test(file.type) && file.size <= MOST_BYTES_KEPT)
      return { url: image.src, width, height };
    for (let side = LONGEST_SIDE; ; side /= 1.5) {
      const scale = file.type.includes('svg')
        ? side / Math.max(width, height)
        : Math.min(1, side / Math.max(width, height));
      const url = redrawn(image, Math.ceil(width * scale), Math.ceil(height * scale));
      if (url.length <= LONGEST_PICTURE / 2) return { url, width, height };
    }
  } catch {
    return phrase('This file is no picture that the browser can read.');
  }
}

/** As a PNG where that is small or some of it is transparent, and else as a JPEG. */
function redrawn(image: HTMLImageElement, width: number, height: number): string {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d')!;
  context.drawImage(image, 0, 0, width, height);
  const png = canvas.toDataURL();
  const isOpaque = (): boolean =>
    context.getImageData(0, 0, width, height).data.every((byte, i) => i % 4 < 3 || byte === 255);
  return png.length > MOST_BYTES_KEPT && isOpaque() ? canvas.toDataURL('image/jpeg', 0.85) : png;
}

function urlOf(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}
