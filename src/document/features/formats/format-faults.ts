import { formatFault } from '../../../text/format-code.ts';
import { splitBorder, type Border } from './border.ts';
import type { Format, FormatPatch } from './format.ts';

// Stored workbooks may hold a colour or a code that shows nothing, and must still open. So `patchFormat` checks only
// the shape of a field, and its meaning is checked here, when it is newly set.

const NAMES = new Set(
  `aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue blueviolet brown burlywood
  cadetblue chartreuse chocolate coral cornflowerblue cornsilk crimson cyan darkblue darkcyan darkgoldenrod
  darkgray darkgreen darkgrey darkkhaki darkmagenta darkolivegreen darkorange darkorchid darkred darksalmon
  darkseagreen darkslateblue darkslategray darkslategrey darkturquoise darkviolet deeppink deepskyblue dimgray
  dimgrey dodgerblue firebrick floralwhite forestgreen fuchsia gainsboro ghostwhite gold goldenrod gray green
  greenyellow grey honeydew hotpink indianred indigo ivory khaki lavender lavenderblush lawngreen lemonchiffon
  lightblue lightcoral lightcyan lightgoldenrodyellow lightgray lightgreen lightgrey lightpink lightsalmon
  lightseagreen lightskyblue lightslategray lightslategrey lightsteelblue lightyellow lime limegreen linen
  magenta maroon mediumaquamarine mediumblue mediumorchid mediumpurple mediumseagreen mediumslateblue
  mediumspringgreen mediumturquoise mediumvioletred midnightblue mintcream mistyrose moccasin navajowhite navy
  oldlace olive olivedrab orange orangered orchid palegoldenrod palegreen paleturquoise palevioletred papayawhip
  peachpuff peru pink plum powderblue purple rebeccapurple red rosybrown royalblue saddlebrown salmon sandybrown
  seagreen seashell sienna silver skyblue slateblue slategray slategrey snow springgreen steelblue tan teal
  thistle tomato turquoise violet wheat white whitesmoke yellow yellowgreen
  transparent currentcolor canvas canvastext graytext linktext`.split(/\s+/),
);
const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
const PART = String.raw`(?:[-+]?(?:\d*\.)?\d+(?:e[-+]?\d+)?(?:%|deg|g?rad|turn)?|none)`;
const CHANNELS = new RegExp(
  String.raw`^(?:rgb|hsl)a?\(\s*${PART}(?:(?:\s*,\s*${PART}){2,3}|(?:\s+${PART}){2}(?:\s*/\s*${PART})?)\s*\)$`,
);

function colorFault(color: string): string | undefined {
  const text = color.toLowerCase();
  if (NAMES.has(text) || HEX.test(text) || CHANNELS.test(text)) return undefined;
  if (text[0] === '#') return 'a colour has 3, 4, 6 or 8 hexadecimal digits after the #';
  return /^(?:rgb|hsl)a?\(/.test(text)
    ? 'a colour has three numbers in its brackets, or four with its opacity'
    : 'it is no CSS colour name, nor a colour such as #1a73e8';
}

function faultOf(field: string, value: unknown): string | undefined {
  if (typeof value !== 'string' || value === '') return undefined;
  if (field === 'number') return formatFault(value);
  if (field === 'color' || field === 'background') return colorFault(value);
  return /^(?:border|diagonal)/.test(field)
    ? colorFault(splitBorder(value as Border)[1] ?? 'black')
    : undefined;
}

/** Throws, with the cause, if a colour or the format code is broken. */
export function refuseFaults(patch: FormatPatch): void {
  for (const [field, value] of Object.entries(patch)) {
    const fault = faultOf(field, value);
    if (fault) throw new TypeError(`The format's ${field} cannot be ${JSON.stringify(value)}: ${fault}.`);
  }
}

/** A stored format without the fields that could not be set anew. */
export function withoutFaults(format: Format): Format {
  return Object.fromEntries(Object.entries(format).filter(([field, value]) => !faultOf(field, value)));
}
