import { expect, test } from 'vitest';
import { readCsv } from '../../src/files/index.ts';

test.each([
  [
    'cp1251',
    'Имя;Город\nИван;Москва\nОльга;Казань',
    'c8ecff3bc3eef0eee40ac8e2e0ed3bcceef1eae2e00aceebfce3e03bcae0e7e0edfc',
  ],
  ['gbk', '姓名;城市\n张伟;北京\n王芳;上海', 'd0d5c3fb3bb3c7cad00ad5c5ceb03bb1b1bea90acdf5b7bc3bc9cfbaa3'],
  [
    'cp932',
    '名前;都市\n田中;東京\nさくら;大阪',
    '96bc914f3b93738e730a936392863b938c8b9e0a82b382ad82e73b91e58de3',
  ],
  [
    'cp949',
    '이름;도시\n김민수;서울\n이영희;부산',
    'c0ccb8a73bb5b5bdc30ab1e8b9cebcf63bbcadbfef0ac0ccbfb5c8f13bbacebbea',
  ],
  [
    'big5',
    '姓名;城市\n陳志明;臺北\n林淑芬;高雄',
    'a96da6573babb0a5ab0ab3afa7d3a9fa3bbb4fa55f0aaa4cb251aae23bb0aab6af',
  ],
  [
    'cp1250',
    'Jméno;Město\nJiří;Plzeň\nŠárka;Třebíč',
    '4a6de96e6f3b4dec73746f0a4a69f8ed3b506c7a65f20a8ae1726b613b54f86562ede8',
  ],
  ['cp1253', 'Όνομα;Πόλη\nΝίκος;Αθήνα', 'bcedefece13bd0fcebe70acddfeaeff23bc1e8deede1'],
  [
    'cp1252',
    'Name;Straße\nMüller;Köln\nRené;Genève',
    '4e616d653b53747261df650a4dfc6c6c65723b4bf66c6e0a52656ee93b47656ee87665',
  ],
])('a short table in %s is read right in an English workbook', async (_, text, hex) => {
  const { workbook } = await readCsv(Buffer.from(hex, 'hex'));
  expect(workbook.getRange(workbook.usedRange())).toEqual(text.split('\n').map((line) => line.split(';')));
});

test('one letter settles nothing, so the result lists its readings, and the locale leads', async () => {
  const bytes = Uint8Array.of(0xdf, 0x3b, 0x31);
  const { encodings, warnings } = await readCsv(bytes);
  expect(encodings.isSure).toBe(false);
  expect(encodings.choices.map(({ preview }) => preview)).toEqual(expect.arrayContaining(['ß', 'Я']));
  expect(warnings[0].message).toContain('but it could be');
  expect((await readCsv(bytes, { locale: 'ru-RU' })).workbook.get('A1')).toBe('Я');
  expect((await readCsv('ß')).encodings).toBeUndefined();
});

test.each([
  ['en-US', ['192.168.100.200', '192.168.100.201']],
  ['de-DE', ['192.168.100.200', '192.168.100.201']],
  ['en-US', ['A1B2', '12E3', '9F77']],
  ['en-US', ['1.2.3', '1.10', '2.0.1']],
])('in %s the codes %j stay text', async (locale, fields) => {
  const { workbook } = await readCsv(fields.join('\n'), { locale });
  expect(workbook.getRange(workbook.usedRange()).flat()).toEqual(fields);
});

test.each([{}, { formulas: true }])('="00123" is the text in its quotes, with %j', async (options) => {
  const { workbook } = await readCsv('="00123",12E3\n"=""00124""",1.5', options);
  expect(workbook.getRange('A1:B2')).toEqual([
    ['00123', 12_000],
    ['00124', 1.5],
  ]);
});
