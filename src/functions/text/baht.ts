import { roundDecimal } from '../runtime/decimal.ts';
import { fail } from '../runtime/cell-error.ts';
import { define } from '../runtime/declaration.ts';
import { number } from '../runtime/params.ts';

const DIGITS = 'ศูนย์ หนึ่ง สอง สาม สี่ ห้า หก เจ็ด แปด เก้า'.split(' ');
const PLACES = ' สิบ ร้อย พัน หมื่น แสน'.split(' ');

/** Thai counts in millions. Ten and twenty have forms of their own, and so has a last 1 after tens. */
function spell(whole: number): string {
  const words = [...String(whole % 1e6)].reverse().map((digit, place) => {
    if (digit === '0') return '';
    if (place === 1 && digit < '3') return digit === '1' ? 'สิบ' : 'ยี่สิบ';
    return place === 0 && digit === '1' && whole % 100 > 10 ? 'เอ็ด' : DIGITS[+digit] + PLACES[place];
  });
  return (whole >= 1e6 ? `${spell(Math.floor(whole / 1e6))}ล้าน` : '') + words.reverse().join('');
}

/** BAHTTEXT: An amount of baht in Thai words. @example BAHTTEXT(21.5) → ยี่สิบเอ็ดบาทห้าสิบสตางค์ */
export const bahtText = define({
  name: 'BAHTTEXT',
  params: [number('amount')],
  run: (amount) => {
    const size = roundDecimal(Math.abs(amount), 2);
    if (size >= 1e15) fail('#NUM!', 'The amount has more than 15 digits.');
    const [baht, satang] = [Math.floor(size), Math.round((size % 1) * 100)];
    const whole = baht > 0 || satang === 0 ? `${spell(baht) || DIGITS[0]}บาท` : '';
    return (amount < 0 && size > 0 ? 'ลบ' : '') + whole + (satang > 0 ? `${spell(satang)}สตางค์` : 'ถ้วน');
  },
});
