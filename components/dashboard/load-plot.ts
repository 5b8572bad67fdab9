import { safeLocale } from '../../src/text/index.ts';
import type * as Plotting from './plot.ts';

/**
 * Loads the chart library. As it loads, it hands `navigator.language` to `Intl`, which throws if that is no language
 * tag, as `C` and `en-US@posix` are not. For that moment it is shown a safe one.
 */
export async function loadPlot(): Promise<typeof Plotting> {
  const own = Object.getOwnPropertyDescriptor(navigator, 'language');
  const value = safeLocale(navigator.language);
  const isHidden =
    value !== navigator.language &&
    Reflect.defineProperty(navigator, 'language', { value, configurable: true });
  try {
    return await import('./plot.ts');
  } finally {
    if (isHidden && own) Object.defineProperty(navigator, 'language', own);
    else if (isHidden) Reflect.deleteProperty(navigator, 'language');
  }
}
