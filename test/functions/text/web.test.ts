import { describe } from 'vitest';
import { shows } from '../shows.ts';

describe('ENCODEURL', () => {
  shows(`ENCODEURL("a/ü (1)*~'-_.")`, 'a%2F%C3%BC%20%281%29%2A%7E%27-_.');
  shows('ENCODEURL(LEFT("a", 0))', '');
});

describe('FILTERXML', () => {
  const cells = {
    list: '<t><s>ab</s><s>12</s><s>ab</s><s> c d </s><s>1.5</s></t>',
    shop: `<?xml version="1.0"?><!-- note --><shop xmlns:x="u">
      <item id="a" n='2'><name>Tea &amp; <![CDATA[<jam>]]>&#33;</name><x:price>3</x:price></item>
      <item id="b"><name>Oil</name><x:price>10</x:price><sale/></item></shop>`,
  };
  const selects = (from: string, path: string, shown: string) =>
    shows(`FILTERXML(${from}, "${path}")`, shown, cells);

  selects('list', '//s', '[ab, 12, ab, c d, 1.5]');
  selects('list', '/t/s[last() - 1]', 'c d');
  selects('list', '//s[.*0=0]', '[12, 1.5]');
  selects('list', '//s[not(preceding::*=.)][position() mod 2 = 0]', '[12, 1.5]');
  selects('list', "//s[starts-with(translate(., 'a', 'A'), 'A')]/following-sibling::*[1]", '[12, c d]');
  selects('list', '//s[5]/preceding-sibling::s[1] | (//s)[1]', '[ab, c d]');
  selects('list', "//s[substring(., string-length()) = 'b' and count(preceding::s) > 0]", 'ab');
  selects('shop', '//item[x:price < 5]/name/text()', 'Tea & <jam>!');
  selects('shop', '//item[sale]/@id', 'b');
  selects('shop', '//@*[. > -1]/../@id', 'a');
  selects('shop', "//*[local-name() = 'price'][. > sum(//x:price) div 2]/ancestor::item/name", 'Oil');
  shows('SUM(FILTERXML(list, "//s"))', '13.5', cells);
  shows('FILTERXML("<a>12345678901234567890</a>", "a")', '12345678901234567890');

  for (const path of ['//none', '//s[', 'count(//s)', '//s[nope()]', '//s[contains(.)]', 'up::s', ''])
    selects('list', path, '#VALUE!');
  for (const xml of ['<a>', '<a></b>', '<a/><a/>', '<a>x & y</a>', '<a b=1/>', 'text', ''])
    selects(`"${xml}"`, '/*', '#VALUE!');
  selects(`"<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a>"`, '/a', '#VALUE!');
  selects('REPT("<a>", 4000) & "1" & REPT("</a>", 4000)', '/a', '1');
  shows(
    'FILTERXML("<a>" & REPT("<b/>", 99) & "</a>", "//*[//*[//*[//*]]]")',
    '#LIMIT!',
    {},
    { limits: { steps: 1e5 } },
  );
});

describe('BAHTTEXT', () => {
  shows('BAHTTEXT(1234)', 'หนึ่งพันสองร้อยสามสิบสี่บาทถ้วน');
  shows('BAHTTEXT(-11000000.25)', 'ลบสิบเอ็ดล้านบาทยี่สิบห้าสตางค์');
  shows('BAHTTEXT(0)', 'ศูนย์บาทถ้วน');
});
